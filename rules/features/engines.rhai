// The permanents that pay off turn after turn (section 6.6).
you.battlefield.tagged(["engine_draw", "engine_tokens", "mana_engine", "planeswalker", "lock_piece"])
