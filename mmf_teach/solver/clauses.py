"""Clause learning, as in a SAT solver. It knows nothing of flows.

Literal 2v says that choice v is 1, and 2v + 1 that it is 0. A clause lists literals of which
at least one holds. A reason is a clause whose other literals were all false, or a function that
makes that clause, since most reasons are never asked for.
"""

from collections.abc import Callable, Iterable

Clause = list[int]
Reason = Clause | Callable[[], Clause] | None

DECAY = 0.97
FIRST_MEMORY, MEMORY_GROWTH, MOST_MEMORY = 2000, 1.05, 30_000  # in learned clauses


class Clauses:
    def __init__(self, size: int) -> None:
        self.truth = [0] * (2 * size)  # by literal: 1 true, −1 false, 0 open
        self.depth_of = [0] * size  # how many guesses stood when the choice was made
        self.trail: list[int] = []  # the true literals, in order
        self.guesses: list[int] = []  # where on the trail each guess is
        self.activity = [0.0] * size
        self.effort = 0  # turns of the inner loops, here and in the caller, as a measure of work
        self._reasons: list[Reason] = [None] * size
        self._watchers: list[list[Clause]] = [[] for _ in self.truth]
        self._given: list[Clause] = []
        self._learned: list[tuple[int, Clause]] = []  # each with the number of depths in it
        self._propagated = 0
        self._bump = 1.0
        self._memory: float = FIRST_MEMORY

    def require(self, literals: Iterable[int]) -> None:
        """Add a clause, before anything is propagated."""
        clause = list(dict.fromkeys(literals))
        self._given.append(clause)
        self._watch(clause)

    def assign(self, literal: int, reason: Reason) -> None:
        self.truth[literal] = 1
        self.truth[literal ^ 1] = -1
        self.depth_of[literal >> 1] = len(self.guesses)
        self._reasons[literal >> 1] = reason
        self.trail.append(literal)

    def guess(self, literal: int) -> None:
        self.guesses.append(len(self.trail))
        self.assign(literal, None)

    def retreat(self, depth: int) -> None:
        """Undo all but the first `depth` guesses."""
        truth, start = self.truth, self.guesses[depth]
        for literal in self.trail[start:]:
            truth[literal] = truth[literal ^ 1] = 0
        self.effort += len(self.trail) - start
        del self.trail[start:], self.guesses[depth:]
        self._propagated = start

    def propagate(self) -> Clause | None:
        """Assign what the clauses force, or give one that fails.

        A clause is looked at only when one of its first two literals becomes false.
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

    def lesson_of(self, failed: Clause) -> Clause:
        """A clause that follows from a failed one, with one literal of the greatest depth first.

        The other literals come by falling depth. The clause is empty if no guess is to blame.
        """
        depth_of = self.depth_of
        deepest = max((depth_of[literal >> 1] for literal in failed), default=0)
        if deepest == 0:
            return []
        seen: set[int] = set()
        earlier: Clause = []
        unexplained, clause = 0, failed
        backwards = reversed(self.trail)
        while True:
            self.effort += len(clause)
            for literal in clause:
                if (choice := literal >> 1) not in seen and depth_of[choice]:
                    seen.add(choice)
                    if depth_of[choice] == deepest:
                        unexplained += 1
                    else:
                        earlier.append(literal)
            for latest in backwards:
                if latest >> 1 in seen:
                    break
            if (unexplained := unexplained - 1) == 0:
                break
            clause = self._reason(latest >> 1)
        self._reward(seen)
        needed = [literal for literal in earlier if not self._follows(literal >> 1, seen)]
        needed.sort(key=lambda literal: -depth_of[literal >> 1])
        return [latest ^ 1, *needed]

    def learn(self, lesson: Clause) -> None:
        """Keep a lesson, after a retreat to where it forces its first literal."""
        if len(lesson) > 1:
            depths = len({self.depth_of[literal >> 1] for literal in lesson})
            self._learned.append((depths, lesson))
            self._watch(lesson)
        self.assign(lesson[0], lesson)

    def rank(self, weights: list[float]) -> None:
        """Replace the activities, by weights from 0 to 1."""
        self.activity[:] = [weight * self._bump / (1 - DECAY) for weight in weights]

    def forget(self) -> None:
        """If there are many lessons, keep the half that tie the fewest guesses together."""
        if len(self._learned) < self._memory:
            return
        self._memory = min(MOST_MEMORY, self._memory * MEMORY_GROWTH)
        self._learned.reverse()  # so that ties go to the newest
        self._learned.sort(key=lambda entry: entry[0])
        del self._learned[len(self._learned) // 2 :]
        self._watchers = [[] for _ in self.truth]
        for clause in self._given + [lesson for _, lesson in self._learned]:
            self._watch(clause)

    def _watch(self, clause: Clause) -> None:
        for literal in clause[:2]:
            self._watchers[literal].append(clause)

    def _reason(self, choice: int) -> Clause:
        reason = self._reasons[choice]
        if callable(reason):
            reason = self._reasons[choice] = reason()
        assert reason is not None
        return reason

    def _follows(self, choice: int, known: set[int]) -> bool:
        """Whether the known choices forced this one."""
        if self._reasons[choice] is None:
            return False
        for literal in self._reason(choice):
            if literal >> 1 not in known and self.depth_of[literal >> 1]:
                return False
        return True

    def _reward(self, choices: set[int]) -> None:
        """Choices that take part in recent failures are guessed first."""
        for choice in choices:
            self.activity[choice] += self._bump
        self._bump /= DECAY
        if self._bump > 1e100:
            self.activity[:] = [activity / self._bump for activity in self.activity]
            self._bump = 1.0
