import pytest


@pytest.mark.parametrize(
    ("name", "text", "is_reported"),
    [
        ("a.txt", "Number of orders late >2 hours\nNumber of orders late >8 hours\n", False),
        ("a.csv", "Цех;Масса > 5 кг;Масса > 10 кг\n1;12;3\n", False),
        ("a.csv", "Цех;Масса < 5 кг;Масса > 10 кг\n1;12;3\n", False),
        ("a.csv", "1;Масса не более 5 кг\n2;Масса не более 10 кг\n", True),
        ("a.csv", "7200;Угол контакта 10°…18°\n27300;Угол контакта 20°…30°\n", False),
        ("a.txt", "Угол контакта 10°…18°.\nУгол контакта 20°…30°.\n", False),
        ("a.txt", "Угол наклона не более 5°.\nУгол наклона не менее 10°.\n", True),
        ("a.txt", "Масса ≤ 5 кг.\nМасса ≤ 10 кг.\n", True),
    ],
)
def test_thresholds_that_name_groups_are_no_limits(cli, name, text, is_reported):
    output = cli("check", name, files={name: text}).output
    assert ("limit-given-twice" in output or "values-contradict" in output) == is_reported
