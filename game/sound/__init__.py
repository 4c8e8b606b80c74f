"""Every sound, made from noise and sine waves when the game starts."""
