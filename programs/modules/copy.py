"""Copies of lists, tuples, dicts and sets."""


def _is_atom(value: object) -> bool:
    return value is None or isinstance(value, (int, float, str))


def copy(value: object) -> object:
    if _is_atom(value) or _type(value) is tuple:
        return value
    if not isinstance(value, (list, dict, set)):
        raise NotImplementedError("only lists, tuples, dicts and sets can be copied here")
    return value.copy()


def _deep(value: object, originals: list, copies: list) -> object:
    if _is_atom(value):
        return value
    if _type(value) is tuple:
        return tuple([_deep(item, originals, copies) for item in value])
    # What is shared stays shared.
    for index in range(len(originals)):
        if originals[index] is value:
            return copies[index]
    made = copy(value)
    originals.append(value)
    copies.append(made)
    if not _is_a(made, set):
        for index in value if _is_a(made, dict) else range(len(made)):
            made[index] = _deep(value[index], originals, copies)
    return made


def deepcopy(value: object) -> object:
    return _deep(value, [], [])
