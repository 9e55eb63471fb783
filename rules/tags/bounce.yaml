id: bounce
summary: Sends a permanent that its controller chooses back to a hand or library.
match:
  - text:
      - '\breturn <how_many>target [^.]*to (its|their) owner(.s|s.) hands?'
      - '\bput <how_many>target [^.]*(on top of|on the bottom of|into) (its|their) owner(.s|s.) librar'
      - "owner of (up to one )?target [^.]*(shuffles|puts) it|target [^.]*'s owner (puts|shuffles)"
      - 'shuffle (target|enchanted) [^.]* into (its|their) owner'
      - 'choose [^.]*target (creature|nonland)[^.]*\. (its|their|the) owners? (puts?|shuffles?)'
    except: ['\bcards?\b', '^[^.,]*you (control|own) (to|on|into)', "target ([a-z]+ )?spell( to| you|'s| puts)"]
examples:
  match:
    - { type: Instant, text: "Return target creature to its owner's hand." }
    - { type: Sorcery, text: "Put target artifact on top of its owner's library." }
  no_match:
    - { type: Instant, text: "Return target creature you control to its owner's hand." }
    - { type: Instant, text: "Return target spell to its owner's hand." }
