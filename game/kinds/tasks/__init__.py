"""The small tasks that some beacons wait for. Each kind is one class, in a file of its own."""
