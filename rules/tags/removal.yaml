id: removal
summary: Gets rid of an opposing permanent of any type, or takes it out of the game in effect. See also creature_removal.
match:
  - any_tags: [damage_removal, sweeper, pacifism, edict, shrink, bounce, fight]
  - text: '\bdestroys? [^.]*'
    except:
      - '^destroy (~($|,| at| unless| if)|it at|enchanted land$)|^destroy [a-z ]*you (control|own)$'
      - '^destroy (that creature|it) at the beginning of the next end step$|^destroy all auras attached to'
  - text:
      - '\bexiles? <how_many>target <noun_phrase>[^.]*(\. [^.]*)?'
      - '\bexile (enchanted (creature|permanent)|one of those creatures|the chosen (creature|permanent)|a creature with)[^.]*(\. [^.]*)?'
    except:
      - '^[^.]*\b(cards? (from|in|with)|creature cards?)|^[^.,]*you (control|own)($|\.|,| until| then)'
      - '(then |\. |step, )return (it|that card|them|those cards|the exiled cards?) to the battlefield'
  - text: '(block(s|ed|ing)|damage to a creature|target creature|attacks you)[^"]*\bexile (that creature|both creatures|it\.)'
    except: '\b(card|token|return|would|you control)\b'
  - text: '\bairbend <how_many>(target|all)[^.]*'
    except: 'you control'
  # Planeswalkers are permanents too.
  - text:
      - '\bdamage [^.]*(target|the|that) (player|opponent) or (a )?planeswalker'
      - '\bdamage to (target|each) planeswalker'
    without: 'prevent|(whenever|if) [^,.]*deals? [^,.]*(player|opponent) or planeswalker'
  - text:
      - 'target creature[^.]* blocks (~|it|that [a-z]+) this'
      - "doesn't untap during its controller's untap step for as long|can't become untapped"
      - "can't attack or block for as long"
      - '^all (creatures|artifacts) have "[^"]*sacrifice ~'
      - 'enchanted (creature|permanent|artifact) [^."]*loses all (other card types and )?abilities'
      - 'enchanted permanent is [^.]*loses all other card types'
      - 'creatures [^.]*lose all abilities and have base power and toughness [01]/1\.'
    without: 'you control (blocks|doesn)|toughness [3-9]/'
  - keywords: provoke
examples:
  match:
    - { type: Instant, text: 'Destroy target creature.' }
    - { type: Sorcery, text: 'Exile up to two target nonland permanents.' }
    - { type: Sorcery, text: '~ deals 4 damage to target player or planeswalker.' }
    - { type: Enchantment — Aura, text: "Enchant creature\nEnchanted creature loses all abilities and is a Crab." }
    - { type: Creature, text: 'Whenever this creature blocks a creature, exile that creature.' }
  no_match:
    - { type: Instant, text: 'Exile target card from a graveyard.' }
    - { type: Instant, text: 'Exile target creature, then return it to the battlefield tapped.' }
    - { type: Artifact, text: '{T}: Destroy target land you control.' }
    - { type: Sorcery, text: '~ deals 4 damage to each opponent.' }
