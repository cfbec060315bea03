"""The jam game: send flow until nothing more fits, with as little as possible."""

import numpy as np

from ..analysis.routes import Walk, open_routes, room_on, send
from ..figures.network import network_figure
from ..model.certificate import route
from ..model.network import Network
from ..model.region import Vector
from ..solver import max_flow
from ..text import html_text, number
from .common import best, grid, hint, networks, picker, proven_figure, reason, round_step, short
from .scene import Scene
from .widget import Frame, labelled


class JamGame(Frame):
    def __init__(self, *nets: Network) -> None:
        self.nets = picker(networks(nets)).options({})
        for net in self.nets.values():
            best(net)
        self.picker, self.path = (
            labelled("net", "Network", "menu"),
            labelled("path", "Path", "menu"),
        )
        self.amount = labelled("amount", "Amount", "slider")
        self.picker.options, self.picker.index = list(self.nets), 0
        self.send_button, self.undo_button = (
            self.button("Send", self._play_move),
            self.button("Undo", self._undo),
        )
        buttons = [self.send_button, self.undo_button, self.button("Restart", self._restart)]
        advice = hint(
            "send flow until nothing more fits.", "the order of your paths decides the total."
        )
        super().__init__([self.picker, self.path, self.amount, *buttons], advice)
        self.history: list[Vector] = []
        self.routes: list[Walk] = []
        self.picker.observe(self.guarded(self._restart), "index")
        self.path.observe(self.guarded(self._aim), "index")
        self._restart()

    @property
    def net(self) -> Network:
        return self.nets[self.picker.value]

    @property
    def x(self) -> Vector:
        """The flow sent so far."""
        return self.history[-1]

    def _restart(self) -> None:
        self.history = [np.zeros(len(self.net.arcs))]
        self._list_routes()

    def _play_move(self) -> None:
        if self.routes:
            self.history.append(
                send(self.net, self.x, self.routes[self.path.index], self.amount.value)
            )
            self._list_routes()

    def _undo(self) -> None:
        self.history = self.history[:-1] or self.history
        self._list_routes()

    def _list_routes(self) -> None:
        self.routes = open_routes(self.net, self.x)
        names = [route(self.net, walk) for walk in self.routes] or ["none has room"]
        with self.path.hold_trait_notifications():
            self.path.options = [(name, i) for i, name in enumerate(names)]
        self.path.index = 0
        self.path.disabled = self.amount.disabled = not self.routes
        self._aim()

    def _aim(self) -> None:
        net, x, sent = self.net, self.x, short(self.net.value(self.x))
        if not self.routes:
            self.show(self._verdict())
            return
        walk = self.routes[self.path.index or 0]
        room = room_on(net, x, walk)
        step = max(float(net.unit), round_step(room, 20))
        amounts = [*grid(step, room, step)[:-1], room]
        self.amount.options = [(short(amount), amount) for amount in amounts]
        self.amount.index = len(amounts) - 1
        figure = network_figure(net, x, title=f"Sent so far: {sent}", size=(620, 330), marked=walk)
        caption = f"{html_text(route(net, walk))} has room for {short(room)}."
        self.show(Scene([figure], [caption, "Each label is flow/capacity. A full arc is thick."]))

    def _verdict(self) -> Scene:
        net, jam, value = self.net, best(self.net), self.net.value(self.x)
        figures = [
            proven_figure(net, self.x, f"Your jam: {number(value)}", (440, 330)),
            proven_figure(net, jam.x, f"The worst jam: {number(jam.value)}", (440, 330)),
        ]
        won = value <= jam.value + 1e-12 * abs(value)
        result = "<b>No jam is smaller.</b>" if won else "A smaller jam exists: undo and try again."
        most = f"With rerouting, the network could carry {short(max_flow(net).value)}."
        return Scene(figures, [reason(net, self.x), result, most])
