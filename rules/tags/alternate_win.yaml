id: alternate_win
summary: Wins or loses the game by its own words.
match:
  - text: '(can''t |don''t |would |whenever a player |when [a-z ]+ )?\b(wins?|loses?) the game|the game is a draw|restart the game'
    except: "^(can't|don't|would|when)"
examples:
  match:
    - { type: Enchantment, text: 'At the beginning of your upkeep, if you control ten Crabs, you win the game.' }
  no_match:
    - { type: Artifact, text: "You can't lose the game." }
