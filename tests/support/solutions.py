"""Reads figures, failures, parts and poses out of any machine's solution."""


def shown(solution):
    return {id: value.shown for id, value in solution.sizing.values.items()}


def failed_ids(sizing):
    return {check.id for check in sizing.failures}


def item_of(solution, role):
    return next(item for item in solution.model.root.items() if item.role == role)


def parts(root, role):
    return [part for part in root.parts() if part.item.role == role]


def recipes(solution, role):
    return [part.item.recipe for part in parts(solution.model.root, role)]


def posed_at(model, shares):
    """Each motion at its share of its travel."""
    motions = zip(model.motions, shares, strict=True)
    return model.posed(**{motion.name: share * motion.travel for motion, share in motions})
