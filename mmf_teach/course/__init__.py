"""The course around the notebooks: launcher, exercises, lecture view, site and homework."""
