"""Brings each language's .ts file up to date with the source, and says what is left to do."""

from __future__ import annotations

import sys

from ..core.base.languages import TONGUES, file_of, read_translations
from . import catalogue, sources


def main() -> int:
    messages, wrong = sources.messages(), sources.all_unmarked()
    for code in sorted(TONGUES.keys() - {"en"}):
        catalogue.update(file_of(code), code, messages, {})
        done = read_translations(file_of(code))
        print(f"{code}: {len(done)} of {len(messages)} translated")
        wrong += [f"{code}: {key[0]!r}: {each}" for key in done for each in catalogue.faults(key, done[key])]
    print(*wrong, sep="\n")
    return bool(wrong)


if __name__ == "__main__":
    sys.exit(main())
