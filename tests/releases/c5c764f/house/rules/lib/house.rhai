fn is_big(delta) { delta <= -12 }
