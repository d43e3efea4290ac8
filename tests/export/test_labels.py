import numpy as np

from lexrank.export.labels import Labels

SIZE, HALF = np.array([720.0, 490.0]), np.array([40.0, 8.0])


def touches(spot, places, radius):
    return (abs(places - spot) < HALF + radius).all(axis=1)


def test_a_name_stands_beside_its_region_and_not_on_it():
    region = np.array([(x, y) for x in range(300, 400, 12) for y in range(200, 260, 12)], float)
    spot = Labels(SIZE, region, np.full(len(region), 5.0), []).for_region(region, HALF)
    assert not touches(spot, region, 5).any()
    assert touches(spot, region, 15).any()


def test_the_ids_of_two_close_rings_cover_neither():
    places = np.array([[300.0, 200.0], [304.0, 215.0]])
    labels = Labels(SIZE, places, np.full(2, 7.0), [0, 1])
    first, second = labels.for_node(0, HALF), labels.for_node(1, HALF)
    assert not touches(first, places, 7).any()
    assert not touches(second, places, 7).any()
    assert (abs(first - second) >= 2 * HALF).any()


def test_a_label_without_room_is_left_out():
    place = HALF[None]
    labels = Labels(2 * HALF, place, np.ones(1), [])
    assert labels.for_region(place, HALF) is not None
    assert labels.for_region(place, HALF) is None
