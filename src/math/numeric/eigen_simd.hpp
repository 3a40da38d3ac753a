#pragma once

// Eigen 3.4 has no back end for WebAssembly. This is one for doubles: it tells Eigen that two of them fit a register,
// which turns on its vectorised products, rotations and sums. Eigen's defaults cover the operations left out here.

#include <wasm_simd128.h>

#include <Eigen/Core>

namespace Eigen::internal {

using Packet2d = double __attribute__((vector_size(16)));

template <>
struct packet_traits<double> : default_packet_traits {
  using type = Packet2d;
  using half = Packet2d;
  enum { Vectorizable = 1, AlignedOnScalar = 1, size = 2, HasDiv = 1, HasShift = 0, HasSetLinear = 0 };
};

template <>
struct unpacket_traits<Packet2d> {
  using type = double;
  using half = Packet2d;
  enum { size = 2, alignment = Aligned16, vectorizable = 1, masked_load_available = 0, masked_store_available = 0 };
};

template <>
struct is_arithmetic<Packet2d> {
  enum { value = 1 };
};

template <>
inline Packet2d pset1<Packet2d>(const double& value) {
  return wasm_f64x2_splat(value);
}
template <>
inline Packet2d pzero<Packet2d>(const Packet2d& /*like*/) {
  return Packet2d{0, 0};
}
template <>
inline Packet2d pload<Packet2d>(const double* from) {
  return wasm_v128_load(from);
}
template <>
inline Packet2d ploadu<Packet2d>(const double* from) {
  return wasm_v128_load(from);
}
template <>
inline Packet2d ploaddup<Packet2d>(const double* from) {
  return wasm_f64x2_splat(*from);
}
template <>
inline void pstore<double>(double* to, const Packet2d& from) {
  wasm_v128_store(to, from);
}
template <>
inline void pstoreu<double>(double* to, const Packet2d& from) {
  wasm_v128_store(to, from);
}
template <>
inline Packet2d pgather<double, Packet2d>(const double* from, Index stride) {
  return Packet2d{from[0], from[stride]};
}
template <>
inline void pscatter<double, Packet2d>(double* to, const Packet2d& from, Index stride) {
  to[0] = from[0];
  to[stride] = from[1];
}
template <>
inline void prefetch<double>(const double* /*address*/) {}

template <>
inline Packet2d pconj(const Packet2d& a) {
  return a;
}
template <>
inline Packet2d pabs(const Packet2d& a) {
  return wasm_f64x2_abs(a);
}
template <>
inline Packet2d pmin<Packet2d>(const Packet2d& a, const Packet2d& b) {
  return wasm_f64x2_pmin(a, b);
}
template <>
inline Packet2d pmax<Packet2d>(const Packet2d& a, const Packet2d& b) {
  return wasm_f64x2_pmax(a, b);
}
template <>
inline Packet2d preverse(const Packet2d& a) {
  return Packet2d{a[1], a[0]};
}

template <>
inline double pfirst<Packet2d>(const Packet2d& a) {
  return a[0];
}
template <>
inline double predux<Packet2d>(const Packet2d& a) {
  return a[0] + a[1];
}

inline void ptranspose(PacketBlock<Packet2d, 2>& block) {
  const Packet2d first = block.packet[0];
  block.packet[0] = Packet2d{first[0], block.packet[1][0]};
  block.packet[1] = Packet2d{first[1], block.packet[1][1]};
}

}  // namespace Eigen::internal
