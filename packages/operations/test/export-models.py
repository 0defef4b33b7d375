"""Has Blender build a few models and export each as COLLADA and as glTF, into the folder after `--`."""
import sys

import bpy

folder = sys.argv[sys.argv.index("--") + 1]


def clear():
    bpy.ops.wm.read_factory_settings(use_empty=True)


def named(name):
    thing = bpy.context.object
    thing.name = thing.data.name = name
    return thing


def export(name):
    bpy.ops.wm.collada_export(filepath=f"{folder}/{name}.dae", open_sim=True, include_shapekeys=True)
    bpy.ops.export_scene.gltf(filepath=f"{folder}/{name}.glb")


def ball(name, segments, materials):
    clear()
    bpy.ops.mesh.primitive_uv_sphere_add(segments=segments, ring_count=segments // 2)
    mesh = named(name).data
    for material in materials:
        mesh.materials.append(bpy.data.materials.new(material))
    for polygon in mesh.polygons:
        polygon.material_index = polygon.index % len(materials)
    export(name)


def vest(name, bones):
    """A tube from 1.1 to 1.3 m above the floor. Each bone is a child of the one before it."""
    clear()
    bpy.ops.object.armature_add(enter_editmode=True)
    armature = bpy.context.object
    edit_bones = armature.data.edit_bones
    edit_bones.remove(edit_bones[0])
    parent = None
    for bone_name, height in bones:
        bone = edit_bones.new(bone_name)
        bone.head, bone.tail, bone.parent = (0, 0, height), (0, 0, height + 0.05), parent
        parent = bone
    bpy.ops.object.mode_set(mode="OBJECT")
    bpy.ops.mesh.primitive_cylinder_add(vertices=8, radius=0.15, depth=0.2, location=(0, 0, 1.2))
    tube = named(name)
    bpy.ops.object.transform_apply()
    tube.parent = armature
    tube.modifiers.new("Armature", "ARMATURE").object = armature
    for bone_name, _ in bones:
        tube.vertex_groups.new(name=bone_name).add(range(16), 1 / len(bones), "REPLACE")
    export(name)


ball("ball", 32, ["brass", "old wood"])
ball("ball_LOD2", 16, ["brass", "old wood"])
bpy.ops.export_scene.gltf(filepath=f"{folder}/embedded.gltf", export_format="GLTF_EMBEDDED")
ball("lamp", 32, ["brass"])
ball("lamp_LOD2", 16, ["brass.001"])
ball("totem", 16, [f"paint {number}" for number in range(9)])

clear()
bpy.ops.mesh.primitive_cube_add()
named("wing").scale = (-1, 2, 3)
export("wing")

clear()
bpy.ops.mesh.primitive_cube_add()
keyed = named("keyed")
keyed.shape_key_add(name="Basis")
keyed.shape_key_add(name="Squashed")
export("keyed")

vest("vest", [("mPelvis", 1.067), ("mTorso", 1.151)])
vest("tall", [("mPelvis", 1.067), ("mTorso", 1.201)])
vest("rooted", [("Root", 0), ("mPelvis", 1.067)])
