"""How the islanders pass their days."""
