#pragma once

#include <concepts>
#include <type_traits>

#include "report/report.hpp"

/// The fields of each struct of a report, listed once for the writers that walk them:
/// visitFields(visit, item) calls visit(name, field) for each.
namespace quadrica {

template <class Item, class Struct>
concept IsA = std::same_as<std::remove_const_t<Item>, Struct>;

void visitFields(auto& visit, IsA<Formula> auto& item) {
  visit("kind", item.kind);
  visit("text", item.text);
  visit("children", item.children);
  visit("columns", item.columns);
  visit("divider", item.divider);
  visit("headed", item.headed);
  visit("unrounded", item.unrounded);
}

void visitFields(auto& visit, IsA<Prose> auto& item) { visit("parts", item.parts); }

void visitFields(auto& visit, IsA<Span> auto& item) {
  visit("position", item.position);
  visit("length", item.length);
}

void visitFields(auto& visit, IsA<Point> auto& item) {
  visit("x", item.x);
  visit("y", item.y);
  visit("z", item.z);
}

void visitFields(auto& visit, IsA<Style> auto& item) {
  visit("colour", item.colour);
  visit("legend", item.legend);
  visit("dashed", item.dashed);
  visit("thin", item.thin);
}

void visitFields(auto& visit, IsA<Dots> auto& item) {
  visit("points", item.points);
  visit("style", item.style);
  visit("labels", item.labels);
  visit("hollow", item.hollow);
}

void visitFields(auto& visit, IsA<Path> auto& item) {
  visit("points", item.points);
  visit("style", item.style);
  visit("shape", item.shape);
}

void visitFields(auto& visit, IsA<Line> auto& item) {
  visit("through", item.through);
  visit("direction", item.direction);
  visit("style", item.style);
}

void visitFields(auto& visit, IsA<Label> auto& item) {
  visit("at", item.at);
  visit("text", item.text);
  visit("colour", item.colour);
}

void visitFields(auto& visit, IsA<Conic> auto& item) {
  visit("coefficients", item.coefficients);
  visit("style", item.style);
  visit("origin", item.origin);
}

void visitFields(auto& visit, IsA<SignField> auto& item) { visit("coefficients", item.coefficients); }

void visitFields(auto& visit, IsA<Instruction> auto& item) {
  visit("code", item.code);
  visit("value", item.value);
}

void visitFields(auto& visit, IsA<Contours> auto& item) {
  visit("program", item.program);
  visit("levels", item.levels);
}

void visitFields(auto& visit, IsA<Surface> auto& item) {
  visit("quadratic", item.quadratic);
  visit("linear", item.linear);
  visit("constant", item.constant);
  visit("style", item.style);
  visit("origin", item.origin);
}

void visitFields(auto& visit, IsA<Handle> auto& item) {
  visit("at", item.at);
  visit("input", item.input);
  visit("before", item.before);
  visit("after", item.after);
  visit("label", item.label);
}

void visitFields(auto& visit, IsA<SliderMark> auto& item) {
  visit("value", item.value);
  visit("text", item.text);
  visit("label", item.label);
}

void visitFields(auto& visit, IsA<Slider> auto& item) {
  visit("input", item.input);
  visit("label", item.label);
  visit("minimum", item.minimum);
  visit("maximum", item.maximum);
  visit("step", item.step);
  visit("value", item.value);
  visit("marks", item.marks);
}

void visitFields(auto& visit, IsA<Axis> auto& item) {
  visit("label", item.label);
  visit("logarithmic", item.logarithmic);
  visit("integral", item.integral);
  visit("hidden", item.hidden);
}

void visitFields(auto& visit, IsA<Box> auto& item) {
  visit("low", item.low);
  visit("high", item.high);
}

void visitFields(auto& visit, IsA<Figure> auto& item) {
  visit("title", item.title);
  visit("description", item.description);
  visit("spatial", item.spatial);
  visit("equalScales", item.equalScales);
  visit("xAxis", item.xAxis);
  visit("yAxis", item.yAxis);
  visit("zAxis", item.zAxis);
  visit("view", item.view);
  visit("signField", item.signField);
  visit("contours", item.contours);
  visit("surfaces", item.surfaces);
  visit("lines", item.lines);
  visit("paths", item.paths);
  visit("conics", item.conics);
  visit("dots", item.dots);
  visit("labels", item.labels);
  visit("handles", item.handles);
  visit("newPoint", item.newPoint);
  visit("sliders", item.sliders);
}

void visitFields(auto& visit, IsA<Error> auto& item) {
  visit("kind", item.kind);
  visit("message", item.message);
  visit("span", item.span);
  visit("input", item.input);
}

void visitFields(auto& visit, IsA<Opening> auto& item) {
  visit("title", item.title);
  visit("calculator", item.calculator);
  visit("inputs", item.inputs);
}

void visitFields(auto& visit, IsA<Result> auto& item) {
  visit("label", item.label);
  visit("symbol", item.symbol);
  visit("value", item.value);
  visit("approximate", item.approximate);
  visit("decimal", item.decimal);
  visit("text", item.text);
  visit("fits", item.fits);
  visit("note", item.note);
  visit("main", item.main);
  visit("details", item.details);
  visit("line", item.line);
  visit("verdict", item.verdict);
}

void visitFields(auto& visit, IsA<Step> auto& item) {
  visit("id", item.id);
  visit("section", item.section);
  visit("title", item.title);
  visit("text", item.text);
  visit("formulas", item.formulas);
  visit("details", item.details);
}

void visitFields(auto& visit, IsA<Check> auto& item) {
  visit("claim", item.claim);
  visit("holds", item.holds);
}

void visitFields(auto& visit, IsA<Echo> auto& item) {
  visit("input", item.input);
  visit("reading", item.reading);
  visit("cells", item.cells);
}

void visitFields(auto& visit, IsA<Link> auto& item) {
  visit("title", item.title);
  visit("calculator", item.calculator);
  visit("inputs", item.inputs);
}

void visitFields(auto& visit, IsA<Chip> auto& item) {
  visit("input", item.input);
  visit("label", item.label);
  visit("text", item.text);
  visit("selected", item.selected);
}

void visitFields(auto& visit, IsA<Report> auto& item) {
  visit("calculator", item.calculator);
  visit("error", item.error);
  visit("echoes", item.echoes);
  visit("chips", item.chips);
  visit("headline", item.headline);
  visit("results", item.results);
  visit("figures", item.figures);
  visit("steps", item.steps);
  visit("checks", item.checks);
  visit("warnings", item.warnings);
  visit("conventions", item.conventions);
  visit("links", item.links);
}

void visitFields(auto& visit, IsA<InputSpec> auto& item) {
  visit("name", item.name);
  visit("label", item.label);
  visit("kind", item.kind);
  visit("entries", item.entries);
  visit("optional", item.optional);
  visit("fallback", item.fallback);
  visit("help", item.help);
  visit("choices", item.choices);
  visit("randomBits", item.randomBits);
}

void visitFields(auto& visit, IsA<Preset> auto& item) {
  visit("title", item.title);
  visit("inputs", item.inputs);
}

void visitFields(auto& visit, IsA<Phrase> auto& item) {
  visit("words", item.words);
  visit("value", item.value);
}

void visitFields(auto& visit, IsA<CalculatorInfo> auto& item) {
  visit("id", item.id);
  visit("title", item.title);
  visit("chapter", item.chapter);
  visit("summary", item.summary);
  visit("keywords", item.keywords);
  visit("inputs", item.inputs);
  visit("values", item.values);
  visit("presets", item.presets);
  visit("phrases", item.phrases);
}

}  // namespace quadrica
