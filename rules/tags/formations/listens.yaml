# For each axis, the abilities that it triggers. `subject` says which cards set them off.
id: on_creature_death
summary: Triggers when its controller's other creatures die or are sacrificed.
match:
  - text:
      - '<whenever_some> (dies|die|is put into (a|your) graveyard from the battlefield),'
      - '<start>whenever (you sacrifice|a player sacrifices) <some>,'
    except: 'dealt damage|attacking|blocking|equipped|enchanted|\b(<land_word>|food|clue|treasure|blood|enchantment|aura)\b'
    without: <unsure>
examples:
  match:
    - { name: Mourner, text: 'Whenever Mourner or another creature dies, you gain 1 life.' }
    - { text: 'Whenever you sacrifice a permanent, scry 1.' }
  no_match:
    - { text: 'Whenever a creature an opponent controls dies, you gain 1 life.' }
    - { text: 'When this creature dies, draw a card.' }
---
id: on_creature_etb
summary: Triggers when its controller's other creatures enter.
match:
  - text: '<whenever_some> enters?( under your control)?,'
    except: '\b(<land_word>|enchantments?|artifacts?|auras?|equipment)( you control)? enter'
    without: <unsure>
examples:
  match:
    - { text: 'Whenever another creature enters the battlefield under your control, you gain 1 life.' }
  no_match:
    - { text: 'Whenever a land you control enters, you gain 1 life.' }
---
id: on_creature_ltb
summary: Triggers when its controller's other creatures leave the battlefield.
match:
  - text: '<whenever_some> (leaves?|is exiled from) the battlefield'
    without: <unsure>
examples:
  match:
    - { text: 'Whenever another creature you control leaves the battlefield, scry 1.' }
  no_match: [{ type: Enchantment, text: "Whenever another creature enters, scry 1." }]
---
id: on_spell_cast
summary: Triggers when its controller casts a spell.
match:
  - text: '<start>whenever you cast (or copy )?(?<subject>(an?|another) [^.~"]*?spell( with [^,.]+)?),'
    without: <unsure>
examples:
  match:
    - { text: 'Magecraft — Whenever you cast or copy an instant or sorcery spell, scry 1.' }
  no_match:
    - { text: 'Whenever you cast a spell that targets this creature, scry 1.' }
---
id: on_noncreature_spell_cast
summary: Triggers when its controller casts an instant, a sorcery or any noncreature spell.
match:
  - text: '<start>whenever you cast (or copy )?(?<subject>an? (noncreature|instant|sorcery)[^.~"]*? spell( with [^,.]+)?),'
    without: <unsure>
examples:
  match:
    - { text: 'Whenever you cast a noncreature spell, scry 1.' }
  no_match:
    - { text: 'Whenever you cast a creature spell, scry 1.' }
---
id: on_mana_production
summary: Triggers when its controller taps a permanent for mana.
match:
  - text: '<start>whenever (you tap|a player taps) <some> for mana'
examples:
  match:
    - { text: 'Whenever you tap a Swamp for mana, add an additional {B}.' }
  no_match: [{ type: Enchantment, text: "Whenever you tap a creature, scry 1." }]
---
id: on_life_gain
summary: Triggers when its controller gains life.
match:
  - text: '<start>whenever you gain (or lose )?life( for the first time each turn| during your turn)?,'
    without: <unsure>
examples:
  match:
    - { text: 'Whenever you gain life, put a +1/+1 counter on this creature.' }
  no_match:
    - { text: 'Whenever an opponent gains life, scry 1.' }
---
id: on_life_loss_opponent
summary: Triggers when an opponent loses life.
match:
  - text: '<start>whenever an opponent loses life( for the first time each turn| during your turn)?,'
examples:
  match:
    - { text: 'Whenever an opponent loses life, you gain that much life.' }
  no_match: [{ type: Enchantment, text: "Whenever you lose life, scry 1." }]
---
id: on_card_draw
summary: Triggers on each card that its controller draws.
match:
  - text: '<start>whenever you draw a card,'
    without: <unsure>
examples:
  match:
    - { text: 'Whenever you draw a card, each opponent loses 1 life.' }
  no_match:
    - { text: 'Whenever you draw your second card each turn, scry 1.' }
---
id: on_discard
summary: Triggers when its controller discards.
match:
  - text: '<start>whenever (you (cycle or )?discard|a player discards) (a card|another card|one or more cards),'
    without: <unsure>
examples:
  match:
    - { text: 'Whenever you cycle or discard a card, scry 1.' }
  no_match:
    - { text: 'Whenever an opponent discards a card, scry 1.' }
---
id: on_graveyard_to_battlefield
summary: Triggers when a card comes out of its controller's graveyard onto the battlefield.
match:
  - text: '<start>whenever [^,.]* (enters? from (a|your) graveyard|leaves? your graveyard)'
examples:
  match:
    - { text: 'Whenever a creature you control enters from your graveyard, draw a card.' }
  no_match: [{ type: Enchantment, text: "Whenever a card is put into your graveyard, scry 1." }]
---
id: on_graveyard_to_hand
summary: Triggers when a card goes from its controller's graveyard to their hand.
match:
  - text: '<start>whenever [^,.]* (into your hand from your graveyard|leaves? your graveyard)'
examples:
  match:
    - { text: 'Whenever one or more cards leave your graveyard, scry 1.' }
  no_match: [{ type: Enchantment, text: "Whenever a card is put into your graveyard, scry 1." }]
---
id: on_counter_placement
summary: Triggers when +1/+1 counters are put on its controller's creatures.
match:
  - text: '<start>whenever (you put (a|one or more) \+1/\+1 counters?|(a|one or more) \+1/\+1 counters? (is|are) put) on (an?|another) '
examples:
  match:
    - { text: 'Whenever one or more +1/+1 counters are put on a creature you control, draw a card.' }
  no_match: [{ type: Enchantment, text: "Whenever you put a -1/-1 counter on a creature, scry 1." }]
---
id: on_token_creation
summary: Triggers when its controller creates a token.
match:
  - text: '<start>whenever you create (or sacrifice )?(a|one or more) (creature )?tokens?,'
examples:
  match:
    - { text: 'Whenever you create or sacrifice a token, each opponent loses 1 life.' }
  no_match: [{ type: Enchantment, text: "Whenever an opponent creates a token, scry 1." }]
---
id: on_combat_damage
summary: Triggers for each of its controller's creatures that deals combat damage to a player.
match:
  - text: '<whenever_some> deals combat damage to (a player|an opponent)( or planeswalker)?,'
    with: 'you control[^,.]* deals'
    without: <unsure>
examples:
  match:
    - { text: 'Whenever a creature you control deals combat damage to an opponent, you may draw a card.' }
  no_match:
    - { text: 'Whenever this creature deals combat damage to a player, draw a card.' }
---
id: on_attack_trigger
summary: Triggers for each of its controller's creatures that attacks.
match:
  - text: '<whenever_some> attacks,'
    with: 'you control[^,.]* attacks'
    without: <unsure>
examples:
  match:
    - { text: 'Whenever a creature you control attacks, each opponent loses 1 life.' }
  no_match:
    - { text: 'Whenever a creature you control attacks alone, draw a card.' }
---
id: on_tap_untap
summary: Triggers when its controller's permanents become tapped or untapped.
match:
  - text: '<whenever_some> becomes? (un)?tapped'
    without: <unsure>
examples:
  match:
    - { text: 'Whenever a permanent you control becomes untapped, you gain 1 life.' }
  no_match: [{ type: Enchantment, text: "Whenever a creature becomes blocked, scry 1." }]
---
id: on_arrival
summary: Triggers when the card itself enters, however it got there.
match:
  - text: '<on_arrival>( or [^,.]*)?,'
    without: '^[^,.]*, (if |sacrifice (it|~))|\bx\b'
    face_up: true
examples:
  match:
    - { text: 'When this creature enters, draw two cards.' }
  no_match:
    - { text: 'When this creature enters, if it was kicked, draw two cards.' }
---
id: on_landfall
summary: Triggers when its controller's lands enter.
match:
  - text: '<start>whenever (?<subject>(an?|another) <land_word>) (you control enters|enters under your control),'
    without: <unsure>
examples:
  match:
    - { text: 'Landfall — Whenever a land enters the battlefield under your control, you gain 1 life.' }
  no_match: [{ type: Enchantment, text: "Whenever a land an opponent controls enters, scry 1." }]
---
id: on_enchantment
summary: Triggers when its controller casts an enchantment, or one enters.
match:
  - text: '<start>whenever (you cast (an enchantment|an aura) spell|(~ or )?(an|another) enchantment (you control enters|enters under your control))(,| and )'
    except: aura
    without: <unsure>
  - text: '<start>whenever you cast (?<subject>an aura[^.]*? spell),'
examples:
  match:
    - { text: 'Whenever you cast an enchantment spell, draw a card.' }
  no_match: [{ type: Enchantment, text: "Whenever an opponent casts an enchantment spell, scry 1." }]
---
id: on_artifact
summary: Triggers when its controller casts an artifact, or one enters.
match:
  - text: '<start>whenever (you cast (an artifact|a historic) spell|(~ or )?(an|another) (nontoken )?artifact (you control enters|enters under your control)),'
    without: <unsure>
examples:
  match:
    - { text: 'Whenever an artifact you control enters, each opponent loses 1 life.' }
  no_match: [{ type: Enchantment, text: "Whenever an opponent casts an artifact spell, scry 1." }]
---
id: on_opponent_draw
summary: Triggers on each card that an opponent draws.
match:
  - text: '<start>whenever (an opponent|a player) draws a card,'
    without: <unsure>
examples:
  match:
    - { text: 'Whenever an opponent draws a card, that player loses 2 life.' }
  no_match: [{ type: Enchantment, text: "Whenever you draw a card, scry 1." }]
