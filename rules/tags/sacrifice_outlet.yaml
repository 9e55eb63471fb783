id: sacrifice_outlet
summary: Lets its controller sacrifice other permanents at will.
match:
  - text: '^[^.:"]*\bsacrifice (an?|another|two|three|x|any number of) [^:.]*:'
    except: 'sacrifice (an?|two|three|x) (<land_word>|food|clue|treasure|blood)'
    without: <one_shot>
examples:
  match:
    - { type: Creature, text: 'Sacrifice another creature: Scry 1.' }
  no_match:
    - { type: Artifact, text: '{T}, Sacrifice this artifact: Draw a card.' }
