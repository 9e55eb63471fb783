summary: What a card costs, the other ways to cast it, and how it enters.

examples:
  match:
    - text: This spell costs {2} less to cast if you control a Giant.
      type: Sorcery
      means: [{ cost_change: { by: { minus: 2 }, when: [{ at_least: [{ count: [{ is: giant }, { of: you }] }, 1] }] } }]
    - text: This spell costs {1} less to cast for each creature card in your graveyard.
      type: Sorcery
      means:
        - cost_change:
            by: { minus: { times: [1, { count: [{ is: creature }, object, { in: graveyard }, { of: you }] }] } }
    - text: Artifact spells you cast cost {1} less to cast.
      means: [{ cost_change: { by: { minus: 1 }, when: [], spells: [{ is: artifact }, { in: stack }, { of: you }] } }]
    - text: Noncreature spells cost {1} more to cast.
      means: [{ cost_change: { by: 1, when: [], spells: [{ not: { is: creature } }, { in: stack }] } }]
    - text: As an additional cost to cast this spell, sacrifice a creature.
      type: Sorcery
      means:
        - casting: { extra: [{ do: [{ sacrifice: { chosen: { count: 1, of: [{ is: creature }, { of: actor }] } } }] }] }
    - text: Kicker {1}{R}
      type: Sorcery
      means: [{ keyword: kicker }, { casting: { kicker: [{ mana: '{1}{r}' }] } }]
    - text: Flashback {3}{U}
      type: Sorcery
      means: [{ keyword: flashback }, { casting: { instead: { cost: [{ mana: '{3}{u}' }], from: graveyard } } }]
    - text: Convoke
      type: Sorcery
      means: [{ keyword: convoke }, { casting: { helped_by: [{ is: creature }, { of: you }] } }]
    - text: Dash {1}{R}
      means:
        - { keyword: dash }
        - casting:
            instead: { cost: [{ mana: '{1}{r}' }], then: [{ gain: [{ keyword: haste }] }, { mark: temporary }] }
    - text: Cycling {2}
      means:
        - { keyword: cycling }
        - activated:
            cost: [{ mana: '{2}' }, { do: [{ move: { what: this, to: graveyard } }] }]
            does: [{ draw: 1 }]
            limits: [{ from: hand }]

    # Entering.
    - text: This land enters tapped.
      type: Land
      means: [{ enters: { of: this, does: [{ tap: it }] } }]
    - text: This land enters tapped unless you control two or more other lands.
      type: Land
      means:
        - enters:
            of: this
            does: [{ tap: it }]
            when: [{ not: { at_least: [{ count: [other, { is: land }, { of: you }] }, 2] } }]
    - text: Creatures your opponents control enter tapped.
      means: [{ enters: { of: { each: [{ is: creature }, { of: opponent }] }, does: [{ tap: it }] } }]
    - text: This creature enters with two +1/+1 counters on it.
      means: [{ enters: { of: this, does: [{ counters: { on: it, kind: +1/+1, count: 2 } }] } }]
