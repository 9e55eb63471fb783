id: damage_removal
summary: Deals damage to a chosen creature. The amount is the damage.
match:
  - text:
      - '(would )?\b(deals?|and) (?<amount>\d+|x|that much|twice x|x plus \d|half x) damage(, [a-z ]+,)? (to <creature_target>|divided)[^.,]*'
      - '(would )?\bdeals? ([a-z]+ )*?damage (equal to [^.]*?)?(to <creature_target>|divided)[^.,]*'
    except: '^would|^[^.]* to (another )?target ([a-z-]+ )?creature you control$'
  - text: '(would )?\bdeals? ((?<amount>\d+|x) )?damage (equal to [^.]*)?to (that (creature|permanent)|it|each of them|the (other|creature))($|[^a-z''])'
    except: '^would'
    with: 'target|block|creature[^,.]* (enters|attacks)|least'
    without: 'target creature you control gets'
examples:
  match:
    - { type: Instant, text: '~ deals 4 damage to target attacking creature.', amount: 4 }
    - { type: Sorcery, text: '~ deals 3 damage divided as you choose among any number of targets.', amount: 3 }
    - { type: Instant, text: '~ deals 2 damage to target creature or player.', amount: 2 }
    - { type: Instant, text: 'Choose target creature. Scry 2, then ~ deals 3 damage to that creature.', amount: 3 }
  no_match:
    - { type: Sorcery, text: '~ deals 4 damage to target player or planeswalker.' }
    - { type: Instant, text: "Tap target creature. ~ deals 2 damage to that creature's controller." }
    - { type: Instant, text: 'The next time a source would deal damage to target creature, prevent that damage.' }
