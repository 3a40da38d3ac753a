#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <type_traits>
#include <utility>
#include <vector>

#include "base/error.hpp"
#include "math/numbers/ring.hpp"

namespace quadrica {

/// A dense matrix, indexed from 0. Either dimension may be 0. A mismatch of shapes is an internal error.
template <class T>
class Matrix {
 public:
  Matrix() = default;
  Matrix(std::size_t rows, std::size_t columns, const T& fill = T())
      : rows_(rows), columns_(columns), entries_(rows * columns, fill) {}
  Matrix(std::initializer_list<std::vector<T>> rows) {
    for (const std::vector<T>& entries : rows) appendRow(entries);
  }

  /// From the entries, row by row.
  static Matrix fromEntries(std::size_t rows, std::size_t columns, std::vector<T> entries) {
    ensure(entries.size() == rows * columns, "the entries fill the matrix");
    Matrix result(0, columns);
    result.rows_ = rows;
    result.entries_ = std::move(entries);
    return result;
  }
  static Matrix fromRow(const std::vector<T>& entries) { return fromEntries(1, entries.size(), entries); }
  static Matrix fromColumn(const std::vector<T>& entries) { return fromEntries(entries.size(), 1, entries); }

  static Matrix diagonalOf(const std::vector<T>& entries) {
    Matrix result(entries.size(), entries.size(), entries.empty() ? T(0) : entries[0] * T(0));
    for (std::size_t i = 0; i < entries.size(); ++i) result(i, i) = entries[i];
    return result;
  }
  static Matrix identity(std::size_t size, const T& one = T(1)) { return diagonalOf(std::vector<T>(size, one)); }

  std::size_t rows() const { return rows_; }
  std::size_t columns() const { return columns_; }
  bool empty() const { return entries_.empty(); }
  bool isSquare() const { return rows_ == columns_; }
  /// Row by row.
  const std::vector<T>& entries() const { return entries_; }

  T& operator()(std::size_t i, std::size_t j) { return entries_[i * columns_ + j]; }
  const T& operator()(std::size_t i, std::size_t j) const { return entries_[i * columns_ + j]; }

  /// The 1 of the entries' ring, which keeps a residue's modulus.
  T one() const {
    T zero(0);
    for (std::size_t i = 0; i < std::min(entries_.size(), columns_ + 1); ++i) zero = zero * entries_[i];
    return zero + T(1);
  }

  std::vector<T> row(std::size_t i) const { return block(i, 0, 1, columns_).entries_; }
  std::vector<T> column(std::size_t j) const { return block(0, j, rows_, 1).entries_; }
  std::vector<T> diagonal() const {
    std::vector<T> result(std::min(rows_, columns_));
    for (std::size_t i = 0; i < result.size(); ++i) result[i] = (*this)(i, i);
    return result;
  }

  /// The matrix whose entry (i, j) is entryAt(i, j).
  template <class Function>
  static Matrix generate(std::size_t rows, std::size_t columns, Function entryAt) {
    std::vector<T> entries;
    entries.reserve(rows * columns);
    for (std::size_t i = 0; i < rows; ++i) {
      for (std::size_t j = 0; j < columns; ++j) entries.push_back(entryAt(i, j));
    }
    return fromEntries(rows, columns, std::move(entries));
  }

  template <class Function>
  auto map(Function function) const {
    using Image = std::decay_t<decltype(function(entries_[0]))>;
    return Matrix<Image>::generate(rows_, columns_,
                                   [&](std::size_t i, std::size_t j) { return function((*this)(i, j)); });
  }

  Matrix block(std::size_t top, std::size_t left, std::size_t rows, std::size_t columns) const {
    ensure(top + rows <= rows_ && left + columns <= columns_, "a block lies inside its matrix");
    return generate(rows, columns, [&](std::size_t i, std::size_t j) { return (*this)(top + i, left + j); });
  }
  /// With one row and one column struck out.
  Matrix without(std::size_t struckRow, std::size_t struckColumn) const {
    return generate(rows_ - 1, columns_ - 1, [&](std::size_t i, std::size_t j) {
      return (*this)(i + (i >= struckRow), j + (j >= struckColumn));
    });
  }
  Matrix transposed() const {
    return generate(columns_, rows_, [&](std::size_t i, std::size_t j) { return (*this)(j, i); });
  }

  /// The first row of a 0×0 matrix sets its width.
  void appendRow(const std::vector<T>& entries) {
    if (rows_ == 0 && columns_ == 0) columns_ = entries.size();
    ensure(entries.size() == columns_, "all rows are equally long");
    entries_.insert(entries_.end(), entries.begin(), entries.end());
    ++rows_;
  }

  void swapRows(std::size_t a, std::size_t b) {
    for (std::size_t j = 0; j < columns_; ++j) std::swap((*this)(a, j), (*this)(b, j));
  }
  void swapColumns(std::size_t a, std::size_t b) {
    for (std::size_t i = 0; i < rows_; ++i) std::swap((*this)(i, a), (*this)(i, b));
  }
  void scaleRow(std::size_t i, const T& factor) {
    for (std::size_t j = 0; j < columns_; ++j) (*this)(i, j) *= factor;
  }
  void scaleColumn(std::size_t j, const T& factor) {
    for (std::size_t i = 0; i < rows_; ++i) (*this)(i, j) *= factor;
  }
  /// Adds `factor` times the source to the target. The factor must not refer to an entry that changes.
  void addRow(std::size_t target, const T& factor, std::size_t source) {
    for (std::size_t j = 0; j < columns_; ++j) (*this)(target, j) += factor * (*this)(source, j);
  }
  void addColumn(std::size_t target, const T& factor, std::size_t source) {
    for (std::size_t i = 0; i < rows_; ++i) (*this)(i, target) += factor * (*this)(i, source);
  }

  bool isZero() const {
    return std::all_of(entries_.begin(), entries_.end(), [](const T& entry) { return entry == T(0); });
  }
  bool isSymmetric() const {
    if (!isSquare()) return false;
    for (std::size_t i = 0; i < rows_; ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        if ((*this)(i, j) != (*this)(j, i)) return false;
      }
    }
    return true;
  }
  bool isDiagonal() const { return isSquare() && *this == diagonalOf(diagonal()); }

  friend bool operator==(const Matrix& a, const Matrix& b) = default;

  friend Matrix operator+(Matrix a, const Matrix& b) {
    ensure(a.rows_ == b.rows_ && a.columns_ == b.columns_, "added matrices have one shape");
    for (std::size_t i = 0; i < a.entries_.size(); ++i) a.entries_[i] += b.entries_[i];
    return a;
  }
  friend Matrix operator*(const T& factor, Matrix a) {
    for (T& entry : a.entries_) entry *= factor;
    return a;
  }
  friend Matrix operator-(const Matrix& a) { return T(-1) * a; }
  friend Matrix operator-(const Matrix& a, const Matrix& b) { return a + -b; }
  friend Matrix operator*(const Matrix& a, const Matrix& b) { return multiply(a, b); }
  /// The matrix times a column, and a row times the matrix.
  friend std::vector<T> operator*(const Matrix& a, const std::vector<T>& x) { return (a * fromColumn(x)).entries_; }
  friend std::vector<T> operator*(const std::vector<T>& x, const Matrix& a) { return (fromRow(x) * a).entries_; }

 private:
  std::size_t rows_ = 0;
  std::size_t columns_ = 0;
  std::vector<T> entries_;
};

/// The product by its definition.
template <class T>
Matrix<T> multiplyPlainly(const Matrix<T>& a, const Matrix<T>& b) {
  ensure(a.columns() == b.rows(), "multiplied matrices fit");
  return Matrix<T>::generate(a.rows(), b.columns(), [&](std::size_t i, std::size_t j) {
    T sum(0);
    for (std::size_t k = 0; k < a.columns(); ++k) sum += a(i, k) * b(k, j);
    return sum;
  });
}

class Integer;
class Rational;
class Scalar;

/// What operator* calls. The exact types choose their method in product.cpp.
template <class T>
Matrix<T> multiply(const Matrix<T>& a, const Matrix<T>& b) {
  return multiplyPlainly(a, b);
}
Matrix<Integer> multiply(const Matrix<Integer>& a, const Matrix<Integer>& b);
Matrix<Rational> multiply(const Matrix<Rational>& a, const Matrix<Rational>& b);
Matrix<Scalar> multiply(const Matrix<Scalar>& a, const Matrix<Scalar>& b);

/// The entries in the listed rows and columns, in that order.
template <class T>
Matrix<T> submatrix(const Matrix<T>& a, const std::vector<std::size_t>& rows, const std::vector<std::size_t>& columns) {
  return Matrix<T>::generate(rows.size(), columns.size(),
                             [&](std::size_t i, std::size_t j) { return a(rows[i], columns[j]); });
}

/// The matrix (a | b).
template <class T>
Matrix<T> beside(const Matrix<T>& a, const Matrix<T>& b) {
  ensure(a.rows() == b.rows(), "matrices side by side are equally high");
  return Matrix<T>::generate(a.rows(), a.columns() + b.columns(), [&](std::size_t i, std::size_t j) {
    return j < a.columns() ? a(i, j) : b(i, j - a.columns());
  });
}

/// The rows of a, then those of b.
template <class T>
Matrix<T> above(Matrix<T> a, const Matrix<T>& b) {
  for (std::size_t i = 0; i < b.rows(); ++i) a.appendRow(b.row(i));
  return a;
}

template <class T>
T trace(const Matrix<T>& a) {
  T sum(0);
  for (const T& entry : a.diagonal()) sum += entry;
  return sum;
}

template <class T>
T dot(const std::vector<T>& x, const std::vector<T>& y) {
  return multiplyPlainly(Matrix<T>::fromRow(x), Matrix<T>::fromColumn(y))(0, 0);
}

template <class T>
std::vector<T> cross(const std::vector<T>& x, const std::vector<T>& y) {
  ensure(x.size() == 3 && y.size() == 3, "a cross product is taken in space");
  return {x[1] * y[2] - x[2] * y[1], x[2] * y[0] - x[0] * y[2], x[0] * y[1] - x[1] * y[0]};
}

}  // namespace quadrica
