"""The sizes of the lessons' pictures, in pixels."""

LARGER = (460, 270)  # of a prediction on Example 4.3
NETWORK = (420, 300)  # in a proof, beside a chart
NETWORK_ALONE = (520, 300)
