id: artifacts_payoff
summary: Rewards having or casting artifacts.
match:
  - keywords: [affinity for artifacts, improvise]
  - text:
      - 'whenever (you cast an? (artifact|historic)|(~ or )?(an|another|one or more) (nontoken )?artifacts? (you control|enters?))'
      - '(for each|number of) artifacts? you control|(artifacts|artifact creatures) you control (get|have)'
      - 'you control (an|another|[a-z]+ or more) artifacts?|sacrifice (an|another) artifact|artifact spells you cast'
examples:
  match:
    - { type: Creature, text: 'This creature gets +1/+0 for each artifact you control.' }
  no_match:
    - { type: Instant, text: 'Destroy target artifact.' }
