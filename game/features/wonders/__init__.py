"""Which wonder an island has, and where. `kinds/wonders` says what each kind is."""
