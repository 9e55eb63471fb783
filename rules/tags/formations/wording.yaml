id: formation_wording
summary: What the tags in this folder share. It is not a tag itself.
fragments:
  foe: 'any (other )?target|target (player|opponent)|each (opponent|other player)|(that|defending|the) player|that opponent'
  some: '(?<subject>(an?|another|one or more) [^,.~"]+?)'
  whenever_some: '<start>whenever (~ or )?<some>'
  # Triggers that cannot be counted on.
  unsure: 'opponent (controls|owns)[^,.]*,|don''t control[^,.]*,|^[^,.]*, if |during (an|each) opponent|with the same name'
  # An ability that can be used or counted on turn after turn.
  each_turn: '^[^."]*: |<start>(whenever|at the beginning of (your|each|the end|combat))|^(enchanted|equipped) [^."]* "'
  # One that hangs on luck, on an opponent, or on being in another zone.
  chancy: '^[^,.:]*, if |^[^,.:]*(opponent|a player casts|is dealt|becomes the target|\bblocks\b)[^,.:]*,|^[^:]*from your (graveyard|hand)[^:]*:|flip a coin'
  and_has_haste: '(, except it|\. (it|th(at|e) token)) (has|gains) haste'
