"""What every islander is made of: a peg doll with a big head, a hat and a tool."""
