"""Reads mappings from the programs that publish them. A source is spelled `PROGRAM:NAME`."""

import ctypes
import ctypes.util
import subprocess
from collections.abc import Iterable
from functools import cache
from pathlib import Path

Decoding = dict[bytes, str]

OUTPUT = Path(__file__).resolve().parents[2] / "src/iconv/tables"
PERL_DECODER = """
    use Encode;
    my $encoding = find_encoding(shift);
    while (<STDIN>) {
        chomp;
        my $bytes = pack "H*", $_;
        my $text = $encoding->decode($bytes, Encode::FB_QUIET);
        print length $bytes ? "" : unpack("H*", encode_utf8($text)), "\\n";
    }
"""


def output_of(command: list[str], text: str = "") -> list[str]:
    return subprocess.run(command, input=text, capture_output=True, encoding="latin-1", check=True).stdout.split("\n")


def from_python(name: str, sequences: list[bytes]) -> Decoding:
    decoded = ((sequence, sequence.decode(name, "replace")) for sequence in sequences)
    return {sequence: text for sequence, text in decoded if text and "\ufffd" not in text}


def from_perl(name: str, sequences: list[bytes]) -> Decoding:
    command = ["perl", "-MEncode::EUCJPMS", "-e", PERL_DECODER, name]
    lines = output_of(command, "".join(f"{sequence.hex()}\n" for sequence in sequences))
    return {sequence: bytes.fromhex(line).decode() for sequence, line in zip(sequences, lines, strict=False) if line}


def from_rfc1345(name: str, sequences: list[bytes]) -> Decoding:
    """Recode lists the tables of RFC 1345, with a byte's value first and its character fourth."""
    rows = [line.split() for line in output_of(["recode", "--list=full", name])]
    table = {bytes([int(row[0])]): chr(int(row[3], 16)) for row in rows if len(row) > 3 and row[0].isdigit()}
    return {sequence: table[sequence] for sequence in sequences if sequence in table}


def from_recode(name: str, sequences: list[bytes]) -> Decoding:
    """The sets that Recode converts but can't list."""
    command = ["recode", "--strict", f"{name}/..UTF-16BE"]
    runs = {sequence: subprocess.run(command, input=sequence, capture_output=True) for sequence in sequences}
    return {sequence: run.stdout.decode("utf-16be") for sequence, run in runs.items() if not run.returncode}


@cache
def icu_function(name: str) -> "ctypes._NamedFuncPointer":
    library = ctypes.util.find_library("icuuc") or "libicuuc.so"
    return ctypes.CDLL(library)[f"{name}_{library.rsplit('.', 1)[1]}"]


def call_icu(name: str, direction: str, callback: str, inputs: Iterable[bytes]) -> dict[bytes, bytes]:
    """What ICU's converter `name` makes of each input, `direction` "to" or "from" UTF-16."""
    status, output = ctypes.c_int(), ctypes.create_string_buffer(64)
    icu_function("ucnv_open").restype = ctypes.c_void_p
    converter = ctypes.c_void_p(icu_function("ucnv_open")(name.encode(), ctypes.byref(status)))
    on_error = icu_function(f"UCNV_{direction.upper()}_U_CALLBACK_{callback}")
    icu_function(f"ucnv_set{direction.title()}UCallBack")(converter, on_error, None, None, None, ctypes.byref(status))
    assert status.value <= 0, name
    icu_function("ucnv_setFallback")(converter, 1)
    convert = icu_function(f"ucnv_{direction}UChars")
    input_unit, output_unit = (1, 2) if direction == "to" else (2, 1)
    results = {}
    for text in inputs:
        status.value = 0
        count = convert(converter, output, 32, text, len(text) // input_unit, ctypes.byref(status))
        if status.value <= 0 and count:
            results[text] = output.raw[: count * output_unit]
    return results


def from_icu(name: str, sequences: list[bytes]) -> Decoding:
    """ICU has IBM's own tables."""
    return {sequence: text.decode("utf-16le") for sequence, text in call_icu(name, "to", "STOP", sequences).items()}


def icu_encoding(name: str, texts: Iterable[str], substitutes: bool = False) -> dict[str, bytes]:
    """The sequence that ICU writes for each of `texts`, be it only a near one, or if it `substitutes` a mark."""
    results = call_icu(name, "from", "SUBSTITUTE" if substitutes else "STOP", (t.encode("utf-16le") for t in texts))
    return {text.decode("utf-16le"): sequence for text, sequence in results.items()}


READERS = {
    "python": from_python,
    "perl": from_perl,
    "rfc1345": from_rfc1345,
    "recode": from_recode,
    "icu": from_icu,
}


def read(source: str, sequences: Iterable[Iterable[int]]) -> Decoding:
    """The text of each of `sequences` that `source` decodes."""
    program, name = source.split(":", 1)
    return READERS[program](name, [bytes(sequence) for sequence in sequences])
