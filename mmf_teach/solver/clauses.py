"""Conflict-driven clause learning (CDCL), as in a SAT solver. It knows nothing of flows.

Literal 2v says that variable v is 1, and 2v + 1 that it is 0. A clause lists literals of which
at least one holds, and a conflict is a clause whose literals are all false. A literal's reason
is the clause that forced it, or a function that makes that clause, since most are never needed.
"""

from collections.abc import Callable, Iterable

Clause = list[int]
Reason = Clause | Callable[[], Clause] | None

DECAY = 0.97  # of activities, at each conflict
FIRST_LIMIT, LIMIT_GROWTH, LAST_LIMIT = 2000, 1.05, 30_000  # on learned clauses


class Clauses:
    def __init__(self, size: int) -> None:
        self.truth = [0] * (2 * size)  # by literal: 1 true, −1 false, 0 unassigned
        self.level_of = [0] * size  # each variable's decision level
        self.trail: list[int] = []  # the true literals, in order
        self.decisions: list[int] = []  # where on the trail each decision is
        self.activity = [0.0] * size
        self.effort = 0  # turns of the inner loops, here and in the caller, as a measure of work
        self._reasons: list[Reason] = [None] * size
        self._watchers: list[list[Clause]] = [[] for _ in self.truth]
        self._given: list[Clause] = []
        self._learned: list[tuple[int, Clause]] = []  # each after its LBD
        self._propagated = 0
        self._increment = 1.0
        self._most_learned: float = FIRST_LIMIT

    def require(self, literals: Iterable[int]) -> None:
        """Add a clause, before anything is propagated."""
        clause = list(dict.fromkeys(literals))
        self._given.append(clause)
        self._watch(clause)

    def assign(self, literal: int, reason: Reason) -> None:
        self.truth[literal] = 1
        self.truth[literal ^ 1] = -1
        self.level_of[literal >> 1] = len(self.decisions)
        self._reasons[literal >> 1] = reason
        self.trail.append(literal)

    def decide(self, literal: int) -> None:
        self.decisions.append(len(self.trail))
        self.assign(literal, None)

    def backjump(self, level: int) -> None:
        """Undo all but the first `level` decisions."""
        truth, start = self.truth, self.decisions[level]
        for literal in self.trail[start:]:
            truth[literal] = truth[literal ^ 1] = 0
        self.effort += len(self.trail) - start
        del self.trail[start:], self.decisions[level:]
        self._propagated = start

    def propagate(self) -> Clause | None:
        """Unit propagation: assign what the clauses force, or return a conflict.

        A clause is looked at only when one of its two watched literals, its first two, turns false.
        """
        truth, watchers, trail = self.truth, self._watchers, self.trail
        while self._propagated < len(trail):
            false = trail[self._propagated] ^ 1
            self._propagated += 1
            self.effort += len(watchers[false])
            waiting = iter(watchers[false])
            watchers[false] = staying = []
            for clause in waiting:
                if (other := clause[0]) == false:
                    other = clause[0] = clause[1]
                    clause[1] = false
                if truth[other] > 0:
                    staying.append(clause)
                    continue
                for place in range(2, len(clause)):
                    if truth[literal := clause[place]] >= 0:
                        clause[1], clause[place] = literal, false
                        watchers[literal].append(clause)
                        break
                else:
                    staying.append(clause)
                    if truth[other] < 0:
                        staying.extend(waiting)
                        return clause
                    self.assign(other, clause)
        return None

    def analyse_conflict(self, conflict: Clause) -> Clause:
        """The clause to learn, by resolution up to the first unique implication point (first UIP).

        Its literals come by falling decision level, and only the first has the top level.
        It is empty if the conflict depends on no decision, so that there is no solution.
        """
        level_of = self.level_of
        top_level = max((level_of[literal >> 1] for literal in conflict), default=0)
        if top_level == 0:
            return []
        seen: set[int] = set()
        earlier: Clause = []
        unresolved, clause = 0, conflict
        backwards = reversed(self.trail)
        while True:
            self.effort += len(clause)
            for literal in clause:
                if (variable := literal >> 1) not in seen and level_of[variable]:
                    seen.add(variable)
                    if level_of[variable] == top_level:
                        unresolved += 1
                    else:
                        earlier.append(literal)
            for latest in backwards:
                if latest >> 1 in seen:
                    break
            if (unresolved := unresolved - 1) == 0:
                break
            clause = self._reason(latest >> 1)
        self._bump_activities(seen)
        needed = [literal for literal in earlier if not self._is_redundant(literal >> 1, seen)]
        needed.sort(key=lambda literal: -level_of[literal >> 1])
        return [latest ^ 1, *needed]

    def learn(self, learned: Clause) -> None:
        """Keep a learned clause and assign its first literal, which it forces after a backjump."""
        if len(learned) > 1:
            lbd = len({self.level_of[literal >> 1] for literal in learned})
            self._learned.append((lbd, learned))
            self._watch(learned)
        self.assign(learned[0], learned)

    def set_activities(self, weights: list[float]) -> None:
        """Replace the activities, by weights from 0 to 1."""
        self.activity[:] = [weight * self._increment / (1 - DECAY) for weight in weights]

    def forget(self) -> None:
        """If many clauses were learned, keep the half of lowest literal block distance (LBD).

        A clause's LBD is the number of different decision levels in it.
        """
        if len(self._learned) < self._most_learned:
            return
        self._most_learned = min(LAST_LIMIT, self._most_learned * LIMIT_GROWTH)
        self._learned.reverse()  # so that ties go to the newest
        self._learned.sort(key=lambda entry: entry[0])
        del self._learned[len(self._learned) // 2 :]
        self._watchers = [[] for _ in self.truth]
        for clause in self._given + [learned for _, learned in self._learned]:
            self._watch(clause)

    def _watch(self, clause: Clause) -> None:
        for literal in clause[:2]:
            self._watchers[literal].append(clause)

    def _reason(self, variable: int) -> Clause:
        reason = self._reasons[variable]
        if callable(reason):
            reason = self._reasons[variable] = reason()
        assert reason is not None
        return reason

    def _is_redundant(self, variable: int, known: set[int]) -> bool:
        """Whether the known variables forced this one, so that a learned clause can omit it."""
        if self._reasons[variable] is None:
            return False
        for literal in self._reason(variable):
            if literal >> 1 not in known and self.level_of[literal >> 1]:
                return False
        return True

    def _bump_activities(self, variables: set[int]) -> None:
        """Variables in recent conflicts are decided first (the VSIDS rule)."""
        for variable in variables:
            self.activity[variable] += self._increment
        self._increment /= DECAY
        if self._increment > 1e100:
            self.activity[:] = [activity / self._increment for activity in self.activity]
            self._increment = 1.0
