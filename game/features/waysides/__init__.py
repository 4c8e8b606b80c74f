"""Where the waysides stand. `kinds/waysides` says what each kind is, and what land suits it."""
