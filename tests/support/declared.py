"""The course's own declarations, without those that tests and examples add."""

from mmf_teach.authoring.exercises import EXERCISES as ALL_EXERCISES
from mmf_teach.authoring.predictions import PREDICTIONS as ALL_PREDICTIONS
from mmf_teach.authoring.proofs import PROOFS as ALL_PROOFS
from mmf_teach.course import lessons  # noqa: F401

EXERCISES, PREDICTIONS, PROOFS = (
    {id: entry for id, entry in catalogue.entries.items() if "/" not in id}
    for catalogue in (ALL_EXERCISES, ALL_PREDICTIONS, ALL_PROOFS)
)
