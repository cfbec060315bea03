"""Controls and phrases that several explorers share."""
