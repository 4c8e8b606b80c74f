"""The screens of the game. They wire terrain, play, drawing and storage together."""
