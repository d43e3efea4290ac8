from base64 import b64decode

import numpy as np
import pytest

from lexrank.ui.live import wire


def test_levels_agree_with_python_even_beside_a_threshold():
    thresholds = np.arange(101) / 100
    cosines = np.concatenate(
        [thresholds, np.nextafter(thresholds[:-1], 1), np.nextafter(thresholds, 0)]
    )
    levels = np.frombuffer(b64decode(wire.levels(cosines)["data"]), "<u2")
    for threshold in thresholds:
        assert ((levels > round(threshold * 10_000)) == (cosines > threshold)).all()


def test_a_large_index_arrives_whole_or_not_at_all():
    assert np.frombuffer(b64decode(wire.pack([70_000], "Uint32")["data"]), "<u4") == [70_000]
    with pytest.raises(OverflowError):
        wire.pack([70_000], "Uint16")
