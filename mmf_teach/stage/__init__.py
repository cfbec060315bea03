"""The mechanism behind every explorer: views, controls, the widget and its JavaScript."""
