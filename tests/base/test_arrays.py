import numpy as np
import pytest

from checker.base.arrays import every, mask_at, one_if_alike, some


@pytest.mark.parametrize("values", [[], [False], [True], [False, True, False], [True, False, True], [True] * 300])
@pytest.mark.parametrize("step", [1, 2])
def test_some_and_every_agree_with_python(values, step):
    mask = np.array(values, bool)[::step]
    assert (some(mask), every(mask)) == (any(values[::step]), all(values[::step]))


@pytest.mark.parametrize(
    ("values", "length"),
    [([], 0), ([2, 2, 2], 1), ([np.nan] * 3, 1), ([2, 3, 2], 3), ([2, np.nan, 2], 3), ([np.nan, 2, np.nan], 3)],
)
def test_only_values_that_are_all_alike_become_one(values, length):
    np.testing.assert_array_equal(one_if_alike(np.array(values, float)), values[:length])


@pytest.mark.parametrize("values", [[True] * 3, [False] * 3, [True, False, True], [False, False, True]])
def test_a_mask_at_some_places(values):
    places = [2, 2, -1, 1]
    assert mask_at(np.array(values), np.array(places)).tolist() == [values[place] for place in places]
