"""One visual language. Colour never carries a meaning alone: weight, fill or shape repeats it."""

INK = "#1b1f24"
MUTED = "#626a73"
FAINT = "#d5d9de"
PAPER = "#fffffe"
SHADE = "#8a95a3"  # a shaded node
WASH = "#dcebf7"  # the set X
FLOW = "#0067a5"  # flow on an unsaturated arc; a point that is not maximal
FULL = "#c24e00"  # a saturated arc; a maximal point
FULL_TEXT = "#ad4400"  # FULL itself is too light to read on its own tint
ROOM = "#007a5a"  # what can still be added
HALO = "#a8e6cf"
CUT = "#f3cf7a"  # an arc that crosses a cut
CUT_EDGE = "#9a7412"
FAULT = "#a3267f"

# A pale band alone has less than the contrast of 3:1 that WCAG asks for.
BAND_EDGES = {HALO: ROOM, CUT: CUT_EDGE}

# The page swaps these when its theme is dark.
DARK = {
    INK: "#f0f2f5",
    MUTED: "#a9b1ba",
    FAINT: "#474d55",
    PAPER: "#111112",
    SHADE: "#5b6675",
    WASH: "#1f3a50",
    FLOW: "#62b8f0",
    FULL: "#ff9d4d",
    FULL_TEXT: "#ff9d4d",
    ROOM: "#4fd6a8",
    HALO: "#17573f",
    CUT: "#6b5310",
    CUT_EDGE: "#b8922e",
    FAULT: "#f58ad6",
}

FONT = "Arial, Helvetica, 'Liberation Sans', sans-serif"
