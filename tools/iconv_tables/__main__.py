"""Writes every table."""

from . import east_asian, locales, packing, sets, spellings

east_asian.write_japanese()
east_asian.write_chinese()
east_asian.write_korean()
sets.write_upper_halves()
packing.write(sets.all_sets())
spellings.write()
locales.write()
