summary: What a tag captures as its `subject`, such as "another nontoken Zombie". Formations ask which cards that is.

wordings:
  tagged_subject:
    '~': this
    '(enchanted|equipped) (<card_type>|<subtype>)': host
    '[a|an|one or more|all|each] [target] <things>': { each: $things }
    '(another|other) [target] <things>': { each: [other, $things] }
    '<target>': { target: $target }
    '[a|an|another] <adjective> or <things>': { each: [{ any: [$adjective, { all: $things }] }] }
