"""The frame of every page: the search, the contents, and links to the lessons on either side."""

from collections.abc import Sequence
from html import escape
from urllib.parse import quote

from ...progress import lesson_name
from ..cells import Lesson
from ..contents import contents_html

PAGE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title} · Minimum maximal flow</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="site.css">
<script defer src="navigation.js"></script>
<script defer src="glossary.js"></script>
{scripts}
</head>
<body>
<a class="skip" href="#lesson">Skip to the lesson</a>
<nav id="contents" aria-label="Lessons">
<div id="search" role="search"></div>
<details><summary>Contents of the course</summary>{contents}</details>
</nav>
<main id="lesson" data-lesson="{name}">
{body}
</main>
<nav aria-label="Previous and next" class="turn">{turn}</nav>
</body>
</html>
"""
SCRIPTS = '<script defer src="plotly.min.js"></script><script defer src="site.js"></script>'


def page_html(lesson: Lesson, body: str, lessons: Sequence[Lesson], pages: dict[str, str]) -> str:
    """`pages` has the page of each notebook, by its file's name."""

    def link(target: Lesson, before: str = "", after: str = "") -> str:
        address = quote(pages[target.path.name])
        current = ' aria-current="page"' if target is lesson else ""
        return f'<a href="{address}"{current}>{before}{escape(target.title)}{after}</a>'

    here = list(pages).index(lesson.path.name)
    turn = [link(target, before="← ") for target in lessons[:here][-1:]]
    turn += [link(target, after=" →") for target in lessons[here + 1 :][:1]]
    return PAGE.format(
        name=escape(lesson_name(lesson.path)),
        title=escape(lesson.title),
        scripts=SCRIPTS if "application/json" in body else "",
        contents=contents_html(lessons, link),
        body=body,
        turn="".join(turn),
    )
