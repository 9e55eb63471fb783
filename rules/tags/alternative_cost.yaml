id: alternative_cost
summary: Can be cast for less than, or other than, its printed cost.
match:
  - keywords:
      - 'delve|convoke|improvise|affinity for .*|assist|undaunted|emerge( from .*)?|[a-z]+ offering'
      - '(mega)?morph|disguise|evoke|dash|blitz|bestow|prowl|surge|spectacle|madness|miracle|suspend|foretell|plot|warp'
      - 'overload|awaken|mutate|prototype|cleave|freerunning|impending|sneak|web-slinging|more than meets the eye|mayhem'
  - text:
      - '~ costs [^.]*less to cast'
      - "rather than pay ~'s mana cost"
      - 'cast ~ (without paying|for|by paying)'
examples:
  match:
    - { type: Sorcery, text: 'Delve' }
    - { type: Instant, text: "You may pay 4 life rather than pay this spell's mana cost." }
  no_match:
    - { type: Instant, text: 'Kicker {2}' }
