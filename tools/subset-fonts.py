"""Cuts the page's fonts down to the characters it needs and writes them as C++ data.

Usage: subset-fonts.py TEXT_FONT BOLD_FONT MATH_FONT SYMBOLS_CPP OUTPUT_CPP
"""

import io
import sys

from fontTools import subset
from fontTools.ttLib import TTFont


def span(first, last):
    return set(range(first, last + 1))


def characters(text):
    return set(map(ord, text))


ASCII = span(0x20, 0x7E)
GREEK = span(0x391, 0x3A9) | span(0x3B1, 0x3C9)
WORDS = (ASCII | GREEK | span(0xA0, 0xFF) | span(0x2070, 0x208E)
         | characters("–—‘’“”„…•′″‹›€őŒœ−√≤≥≠≈→←↔✓✗ᵗᵢⱼₖₙ\u2009\u202f"))
ITALICS = span(0x1D434, 0x1D467) | span(0x1D6FC, 0x1D714) | characters("ℎ")
MATHEMATICS = ASCII | GREEK | ITALICS | characters("\u00a0√∫″∀∃∖∗≪≫≻≺⊗⊤□∎¬÷½")


def cut(path, wanted):
    options = subset.Options(layout_features=["kern"], hinting=False, name_IDs=[0, 1, 2, 13, 14], notdef_outline=True)
    # Outlines that are written out in full compress better.
    options.desubroutinize = True
    options.drop_tables += ["FFTM", "GSUB", "GDEF"]
    font = TTFont(path, recalcTimestamp=False)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=wanted)
    subsetter.subset(font)
    output = io.BytesIO()
    font.save(output)
    return output.getvalue()


def definition(name, data):
    lines = ('"' + "".join(f"\\{byte:o}" for byte in data[i:i + 64]) + '"' for i in range(0, len(data), 64))
    return f"extern const std::string_view {name}{{\n" + "\n".join(lines) + f",\n{len(data)}}};\n"


def main(text_font, bold_font, math_font, symbols_path, output_path):
    with open(symbols_path, encoding="utf-8") as source:
        symbols = characters(source.read()) - span(0, 0x1F)
    with open(output_path, "w", encoding="ascii") as output:
        output.write("#include <string_view>\nnamespace quadrica::ui {\n")
        output.write(definition("kTextFont", cut(text_font, WORDS)))
        output.write(definition("kBoldFont", cut(bold_font, WORDS)))
        output.write(definition("kMathFont", cut(math_font, MATHEMATICS | symbols)))
        output.write("}\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
