id: counters_payoff
summary: Rewards or multiplies +1/+1 counters.
match:
  - text:
      - '(you control|each creature) with (a|one or more) (\+1/\+1 )?counters? on'
      - '\+1/\+1 counters (would be|are) put|whenever you put [^.,]*\+1/\+1 counter'
      - '(for each|number of) \+1/\+1 counters? on'
      - '\bproliferate\b|modified creatures? you control'
examples:
  match:
    - { type: Creature, text: 'Each creature you control with a +1/+1 counter on it has trample.' }
  no_match:
    - { type: Sorcery, text: 'Put a +1/+1 counter on target creature.' }
