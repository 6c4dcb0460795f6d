import numpy as np
import pytest
from support import case, expected

import sarrus
from sarrus.simulation.bullet import own_world, pybullet

STATICS = expected("four_bar", "statics")[0]


def run(attached, client, steps):
    for _ in range(steps):
        attached.apply_forces()
        pybullet.stepSimulation(client)


def test_a_mechanism_steps_beside_the_users_bodies_in_the_users_world():
    with own_world() as client:
        pybullet.setGravity(0, 0, -9.81, client)
        pybullet.setTimeStep(2e-3, client)
        ball = pybullet.createMultiBody(1.0, basePosition=(5, 0, 0), physicsClientId=client)
        pybullet.changeDynamics(ball, -1, linearDamping=0, physicsClientId=client)
        before = pybullet.getPhysicsEngineParameters(client)
        quarter_turn = pybullet.getQuaternionFromEuler((0, 0, np.pi / 2))
        attached = sarrus.attach(case("four_bar"), client, position=(1, 2, 3), orientation=quarter_turn)
        attached.set_load([7, 12, -50, 2.0, 1.5, 0.8])
        run(attached, client, 750)
        reading = attached.read()
        assert pybullet.getPhysicsEngineParameters(client) == before
        assert pybullet.getBaseVelocity(ball, client)[0][2] == pytest.approx(-9.81 * 1.5)
        attached.remove()
        assert pybullet.getNumBodies(client) == 1
    assert reading.efforts["a"] == pytest.approx(STATICS["json"]["efforts"]["a"], rel=2e-3)
    assert reading.output_point == pytest.approx([1 - 0.29, 2.2, 3.03], abs=3e-4)


def test_the_urdf_alone_is_enough_to_run(tmp_path):
    alone = tmp_path / "alone.urdf"
    alone.write_bytes(sarrus.write_urdf(case("four_bar"), tmp_path / "whole").read_bytes())
    with own_world() as client:
        pybullet.setGravity(0, 0, -9.81, client)
        attached = sarrus.attach(alone, client)
        attached.set_load(np.array(STATICS["args"][3:9], dtype=float))
        run(attached, client, 800)
        assert attached.read().reactions["d"] == pytest.approx(STATICS["json"]["reactions"]["d"], abs=0.02)


def test_drives_switch_between_efforts_and_positions():
    from sprung import slider

    from sarrus.model import Actuator

    with own_world() as client:
        pybullet.setTimeStep(1e-3, client)
        attached = sarrus.attach(slider(actuator=Actuator()), client)
        attached.set_efforts({"x": 4.0})
        run(attached, client, 101)
        assert attached.read().positions["x"] == pytest.approx(4.0 / 2.0 * 0.1**2 / 2)
        attached.set_positions({"x": 0.0105})
        run(attached, client, 5)
        assert attached.read().positions["x"] == pytest.approx(0.0105)
        with pytest.raises(sarrus.InputError, match="'y' is not an actuated joint"):
            attached.set_positions({"y": 0.0})


def test_a_world_without_gravity_gets_a_warning():
    with own_world() as client, pytest.warns(sarrus.SarrusWarning, match="setGravity"):
        sarrus.attach(case("four_bar"), client)


def test_changing_the_step_in_mid_run_keeps_the_motion():
    from sprung import slider

    from sarrus.model import Spring

    with own_world() as client:
        attached = sarrus.attach(slider(spring=Spring(200, 20)), client)
        for step, count in ((1e-3, 100), (1e-4, 1000)):
            pybullet.setTimeStep(step, client)
            run(attached, client, count)
        reading = attached.read()
    assert reading.positions["x"] == pytest.approx(0.1 * (1 - np.cos(10 * reading.time)), abs=1e-5)


def test_at_rest_reactions_are_what_the_engines_sensors_read_and_its_loops_are_closed():
    with own_world() as client:
        pybullet.setGravity(0, 0, -9.81, client)
        attached = sarrus.attach(case("four_bar"), client)
        body = attached.body_ids[0]
        infos = [pybullet.getJointInfo(body, j, client) for j in range(pybullet.getNumJoints(body, client))]
        joints, links = ({info[k].decode(): info[0] for info in infos} for k in (1, 12))
        pybullet.enableJointForceTorqueSensor(body, joints["a"], True, client)
        run(attached, client, 800)
        sensed = pybullet.getJointState(body, joints["a"], client)[2]
        assert np.linalg.norm(attached.read().reactions["a"][:3]) == pytest.approx(np.linalg.norm(sensed[:3]))
        ends = [
            pybullet.getLinkState(body, links[name], 0, 1, client)[0] for name in ("coupler", "coupler.twin")
        ]
    assert np.linalg.norm(np.subtract(*ends)) < 1e-9


def test_a_motor_on_a_link_without_shapes_still_acts_and_is_noticed():
    with own_world() as client:
        pybullet.setGravity(0, 0, -9.81, client)
        attached = sarrus.attach("sarrus_linkage", client)
        brake = {"targetVelocity": 0.0, "force": 0.01, "physicsClientId": client}
        pybullet.setJointMotorControl2(*attached.link("upper1"), pybullet.VELOCITY_CONTROL, **brake)
        attached.apply_forces()
        pybullet.stepSimulation(client)
        with pytest.warns(sarrus.SarrusWarning, match="something unknown to Sarrus acts on link 'upper1'"):
            attached.read()
