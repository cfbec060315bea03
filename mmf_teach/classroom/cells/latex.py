"""Jupyter forgives more in a formula than LaTeX, and so our typesetter, does."""

import re

ENVIRONMENT = re.compile(r"(\\(?:begin|end)\{)(align|equation|gather|multline|eqnarray)(\*?)\}")
OPERATOR = re.compile(r"\\DeclareMathOperator(\*?)\s*\{(\\\w+)\}\s*\{((?:[^{}]|\{[^{}]*\})*)\}")
MACRO = re.compile(r"\\(?:re)?newcommand\s*(?:\{(\\[A-Za-z]+)\}|(\\[A-Za-z]+))")
TABLE_ROW = re.compile(r"(?m)^\|.*")
FORMULA = re.compile(r"\$(?=\S)[^$]+(?<=\S)\$")


def as_jupyter_reads(latex: str) -> str:
    if "eqnarray" in latex:
        latex = re.sub(r"&(\s*[=<>]\s*)&", r"&\1", latex)
    if "\\tag" in latex and not ENVIRONMENT.search(latex):
        latex = rf"\begin{{equation}}{latex}\end{{equation}}"
    latex = OPERATOR.sub(r"\\newcommand{\2}{\\operatorname\1{\3}}", latex)
    latex = MACRO.sub(r"\\providecommand{\1\2}{}\\renewcommand{\1\2}", latex)  # defined or not
    is_cited = "\\label" in latex  # other equations have no number

    def environment(found: re.Match[str]) -> str:
        name = "align" if found[2] == "eqnarray" else found[2]
        return found[1] + name + (found[3] if is_cited else "*") + "}"

    return ENVIRONMENT.sub(environment, latex)


def without_bars_in_tables(markdown: str) -> str:
    """The bars of $|x|$ would end a table's cell."""

    def named(formula: re.Match[str]) -> str:
        return formula[0].replace(r"\|", r"\Vert{}").replace("|", r"\vert{}")

    return TABLE_ROW.sub(lambda row: FORMULA.sub(named, row[0]), markdown)
