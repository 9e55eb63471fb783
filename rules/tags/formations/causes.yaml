# For each axis, the abilities that make it happen. `subject` says which cards they can act on.
id: causes_creature_death
summary: Sacrifices its controller's creatures as a cost.
match:
  - text: '^([^.:"]*( —|,) )?sacrifice (two |three )?(?<subject>[^,.:"~]+)(, [^.:"]*)?: '
    except: 'sacrifice (it|x|four|five|six|seven|ten|all|enchanted|(an?|another|two|three) ([a-z]+ )?(<land_word>|foods?|clues?|treasures?|blood|enchantments?|auras?|artifacts?)[:,])'
    without: <one_shot>
examples:
  match:
    - { text: 'Sacrifice a creature: Scry 1.' }
    - { text: '{1}, Sacrifice another Goblin: Draw a card.' }
  no_match:
    - { text: 'Sacrifice this creature: Scry 1.' }
    - { text: 'Sacrifice a land: Scry 1.' }
---
id: causes_creature_etb
summary: Exiles its controller's creatures and returns them.
match:
  - text:
      - '\bexile (up to [a-z]+ |any number of |two )?(?<subject>(another |other )?target [^.,]*?)( you (control|own))?(, then return|\. return|\. if you do, return|\. at the beginning of the next end step, return) (it|that card|them|those cards|the exiled cards?) to the battlefield'
      - 'paired [^"]*"[^"]*exile ~, then return it to the battlefield'
    except: "opponent|don't control"
    without: <chancy>
examples:
  match:
    - { text: 'Exile target creature you control, then return it to the battlefield under its owner''s control.' }
  no_match:
    - { text: 'Exile target creature.' }
---
id: causes_creature_ltb
summary: Sacrifices, blinks or takes back its controller's creatures.
match:
  - any_tags: [causes_creature_death, causes_creature_etb]
  - text: "return (?<subject>(a|another|target) creature) you control to its owner's hand"
examples:
  match:
    - { text: "{U}: Return target creature you control to its owner's hand." }
  no_match: [{ type: Enchantment, text: "Creatures you control have vigilance." }]
---
id: causes_spell_cast
summary: Is a spell.
match:
  - not_types: [land, token]
examples:
  match:
    - { type: Creature — Bear }
  no_match:
    - { type: Land }
---
id: causes_noncreature_spell_cast
summary: Is a noncreature spell.
match:
  - not_types: [land, token, creature]
examples:
  match:
    - { type: Instant }
  no_match:
    - { type: Creature — Bear }
---
id: causes_mana_production
summary: Taps for mana.
match:
  - text: '^[^.:"]*\{t\}[^.:"]*: add '
    without: [<one_shot>, spend this mana only]
examples:
  match:
    - { text: '{T}: Add {G}{G}.' }
  no_match:
    - { text: '{T}, Sacrifice this artifact: Add {G}.' }
---
id: causes_life_gain
summary: Gains life turn after turn.
match:
  - text: '\byou (may )?gain (\d+|x|that much|life equal)'
    with: <each_turn>
    without: [<one_shot>, <chancy>, whenever you gain]
    not_types: [instant, sorcery]
  - tags: lifelink
examples:
  match:
    - { type: Creature, text: 'Whenever another creature enters, you gain 1 life.' }
    - { type: Creature, text: Lifelink }
  no_match:
    - { type: Creature, text: 'When this creature enters, you gain 3 life.' }
---
id: causes_life_loss_opponent
summary: Costs an opponent life turn after turn.
match:
  - text: '\bdeals (\d+|x) damage to <foe>|<foe> loses (\d+|x|that much) life'
    with: <each_turn>
    without: [<one_shot>, <chancy>]
examples:
  match:
    - { text: '{T}: Each opponent loses 1 life.' }
  no_match: [{ type: Enchantment, text: "When this enchantment enters, each opponent loses 2 life." }]
---
id: causes_card_draw
summary: Draws cards, as a spell or turn after turn.
match:
  - { text: '(^|\byou |\bmay |\band |\bthen |[,.:] )draw <number> (additional )?cards?', with: <each_turn>, without: [<one_shot>, <chancy>, whenever you draw] }
  - { text: '(^|\byou |\band |\bthen |\. )draw <number> cards?', types: [instant, sorcery] }
examples:
  match:
    - { type: Sorcery, text: Draw two cards. }
    - { text: 'At the beginning of your upkeep, draw a card.' }
  no_match:
    - { text: 'Whenever you draw a card, scry 1.' }
---
id: causes_discard
summary: Lets its controller discard cards turn after turn.
match:
  - text: '^([^.:"]*, )?discard a card[^.:"]*: |: draw a card, then discard a card'
    without: <one_shot>
examples:
  match:
    - { text: 'Discard a card: This creature gets +1/+1 until end of turn.' }
  no_match: [{ type: Enchantment, text: "Whenever you discard a card, scry 1." }]
---
id: causes_graveyard_to_battlefield
summary: Puts other creature cards from a graveyard onto the battlefield.
match:
  - text:
      - '\b(return|put) (up to [a-z]+ )?(?<subject>(another )?target [^.]*?cards?( with [^.]*?)?) from (a|your) graveyard (to|onto) the battlefield'
      - 'return enchanted creature card to the battlefield'
    without: [<chancy>, '^-([4-9]|\d\d|x): ', '<start>when(ever)? [^,]*(dies|is turned|cast ~|cycle)']
examples:
  match:
    - { text: Return target creature card from your graveyard to the battlefield. }
  no_match:
    - { text: Return target creature card from your graveyard to your hand. }
---
id: causes_graveyard_to_hand
summary: Returns other cards from its controller's graveyard to their hand.
match:
  - text: '\breturn (up to [a-z]+ )?(?<subject>(another )?target [^.]*?cards?( with [^.]*?)?) from your graveyard to your hand'
examples:
  match:
    - { text: Return target card from your graveyard to your hand. }
  no_match: [{ type: Enchantment, text: "Return target creature card from your graveyard to the battlefield." }]
---
id: causes_counter_placement
summary: Puts +1/+1 counters on creatures turn after turn.
match:
  - text: '\bput (<number>|that many) \+1/\+1 counters? on'
    with: <each_turn>
    without: [<one_shot>, <chancy>, 'counters? (is|are|would be) put', whenever you put]
    not_types: [instant, sorcery]
  - keywords: [evolve, mentor, training]
examples:
  match:
    - { text: '{4}: Put a +1/+1 counter on this creature.' }
  no_match:
    - { text: 'This creature enters with two +1/+1 counters on it.' }
---
id: causes_token_creation
summary: Creates creature tokens, as a spell or turn after turn.
match:
  - { text: '\bcreate [^.]*creature tokens?', with: <each_turn>, without: [<one_shot>, <chancy>, '^when '] }
  - { text: '^create [^.]*creature tokens?', types: [instant, sorcery] }
examples:
  match:
    - { text: 'At the beginning of your upkeep, create a 1/1 black Faerie creature token.' }
    - { type: Sorcery, text: Create two 1/1 red Goblin creature tokens. }
  no_match:
    - { text: 'When this creature dies, create a 1/1 white Spirit creature token.' }
---
id: causes_combat_damage
summary: Is a creature that is hard to block.
match:
  - { types: creature, any_tags: [flying, menace, evasive, unblockable], not_tags: [defender, cant_attack] }
examples:
  match:
    - { type: Creature, text: Flying }
  no_match:
    - { type: Creature, text: 'Defender, flying' }
---
id: causes_attack_trigger
summary: Is a creature that can attack.
match:
  - { types: creature, not_tags: [defender, cant_attack] }
examples:
  match:
    - { type: Creature }
  no_match:
    - { type: Creature, text: Defender }
---
id: causes_tap_untap
summary: Untaps another permanent at will.
match:
  - text:
      - '^[^."]*: (you may )?(tap or )?untap (?<subject>(another )?target [^.]*|enchanted [a-z]+|equipped creature)\.'
      - '^(?<subject>(enchanted|equipped) creature) [^."]*"[^":]*(\{q\}[^":]*: |: untap ~)'
    without: <one_shot>
examples:
  match:
    - { text: '{U}: Untap enchanted creature.' }
    - { text: 'Equipped creature has "{3}, {Q}: This creature gets +2/+2 until end of turn."' }
  no_match:
    - { text: 'Untap target creature.' }
