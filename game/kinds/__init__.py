"""The kinds of landmark and wayside. Each says in one record how it looks, moves, sounds and is used."""
