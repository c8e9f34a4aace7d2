// The tree of instances: which checks size each, and where each stands. It needs no WebGL.

const EXPLOSION = 0.9; // how much of its distance from its group's middle a part moves out

class Instance {
  constructor(node, parent, machine) {
    const { role, number, name, shape, colour } = node;
    Object.assign(this, { role, number, name, shape, colour, parent });
    this.path = parent?.path ? `${parent.path}/${role}` : role;
    this.item = machine.items[number];
    this.checks = machine.checks.filter((check) => check.paths.includes(this.path));
    const [x, z] = [vector(node.at, 3), vector(node.at, 6)];
    this.home = new THREE.Matrix4()
      .makeBasis(x, z.clone().cross(x), z)
      .setPosition(vector(node.at));
    this.matrix = this.home.clone(); // in the machine's axes, once posed
    this.shown = true;
    machine.instances.set(this.path, this);
    this.children = node.children.map((child) => new Instance(child, this, machine));
    this.parts = shape ? [this] : this.children.flatMap((child) => child.parts);

    this.geometry = this.homeGeometry = shape && machine.shapes.atHome(shape);
    const box = shape ? this.geometry.faces.boundingBox.clone() : new THREE.Box3();
    for (const child of this.children) box.union(child.homeBox);
    const middle = box.getCenter(new THREE.Vector3());
    for (const child of this.children)
      child.outwards = child.homeBox.getCenter(new THREE.Vector3()).sub(middle);
    this.homeBox = box.applyMatrix4(this.home);
  }

  /** The groups that hold it, the nearest first. */
  get groups() {
    return this.parent ? [this.parent, ...this.parent.groups] : [];
  }

  get box() {
    const box = new THREE.Box3();
    for (const part of this.parts.filter((part) => part.shown && part.geometry)) {
      box.union(part.geometry.faces.boundingBox.clone().applyMatrix4(part.matrix));
    }
    return box;
  }

  /** Its own worst check, or else its nearest checked group's. One that fails is never hidden. */
  get rating() {
    const worst = [this, ...this.groups].map((its) => its.checks[0]).filter(Boolean);
    const check = worst.find((its) => its.band === "fails") ?? worst[0];
    return { band: check?.band ?? "none", ofGroup: Boolean(check) && check !== this.checks[0] };
  }
}

class Machine {
  /** `checks` start with the highest utilisation. */
  constructor(model, meshes, checks) {
    Object.assign(this, {
      items: model.items,
      motions: model.motions,
      frames: model.frames,
      checks,
    });
    this.shapes = new Shapes(meshes);
    this.instances = new Map();
    this.root = new Instance(model.root, null, this);
    this.positions = Object.fromEntries(this.motions.map((motion) => [motion.name, motion.home]));
    this.explosion = 0;
    this.alone = this.root;
    this.place();
  }

  /** As Model.posed does. */
  move(name, position) {
    this.positions[name] = position;
    for (const frames of this.frames.filter((its) => its.motions.includes(name)))
      this.reshape(frames);
    this.place();
  }

  reshape(frames) {
    const part = this.instances.get(frames.path);
    const motions = frames.motions.map((name) => this.motions.find((its) => its.name === name));
    if (part.geometry !== part.homeGeometry)
      Object.values(part.geometry ?? {}).forEach((its) => its.dispose());
    const shares = motions.map(({ name, travel }) => this.positions[name] / (travel || 1));
    const isHome = motions.every(({ name, home }) => this.positions[name] === home);
    part.geometry = isHome ? part.homeGeometry : this.shapes.between(frames, shares);
  }

  place() {
    for (const instance of this.instances.values()) instance.matrix.copy(instance.home);
    const [step, shift] = [new THREE.Matrix4(), new THREE.Vector3()];
    const slide = (instance, by) =>
      instance.matrix.premultiply(step.makeTranslation(by.x, by.y, by.z));
    for (const { name, home, slides, spins } of this.motions) {
      const way = this.positions[name] - home;
      for (const [path, perUnit] of slides)
        slide(this.instances.get(path), vector(perUnit).multiplyScalar(way));
      for (const [path, degrees] of spins) {
        this.instances
          .get(path)
          .matrix.multiply(step.makeRotationZ((degrees * way * Math.PI) / 180));
      }
    }
    // Parents come before their children. A weldment holds together unless it is shown alone.
    for (const instance of this.instances.values()) {
      const { parent } = instance;
      if (!parent) continue;
      if (parent.item.kind !== "weldment" || parent === this.alone) {
        slide(instance, shift.copy(instance.outwards).multiplyScalar(EXPLOSION * this.explosion));
      }
      instance.matrix.premultiply(parent.matrix);
    }
  }

  /** The parts that stand still around what a motion moves, such as a hood or a housing. */
  covers({ slides, spins }) {
    const moved = [...slides, ...spins].map(([path]) => this.instances.get(path));
    const moving = new Set(moved.flatMap((instance) => instance.parts));
    const boxes = moved.map((instance) => instance.box).filter((box) => !box.isEmpty());
    const size = (box) => box.getSize(new THREE.Vector3()).length();
    const holds = (outer) => (box) =>
      size(outer) > size(box) && outer.containsPoint(box.getCenter(new THREE.Vector3()));
    return this.root.parts.filter(
      (part) => !moving.has(part) && !part.shape.pieces && boxes.some(holds(part.box)),
    );
  }

  showAlone(instance) {
    this.alone = instance;
    for (const part of this.root.parts) part.shown = false;
    for (const part of instance.parts) part.shown = true;
    this.place();
  }

  where(test) {
    return [...this.instances.values()].filter(test);
  }
}
