"""FIX 4.4 order entry. `docs/fix.md` has the rules of engagement."""
