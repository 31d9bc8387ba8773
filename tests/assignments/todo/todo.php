<?php
// Each row of the list is its own form, and every form carries a token against posts from other sites.
session_start();
$_SESSION['token'] ??= bin2hex(random_bytes(8));
$file = fopen('todo.json', 'c+');
flock($file, LOCK_EX);
$users = json_decode(stream_get_contents($file), true) ?? [];

function finish() {
    global $file, $users;
    ftruncate($file, 0);
    rewind($file);
    fwrite($file, json_encode($users));
    header('Location: ' . $_SERVER['SCRIPT_NAME']);
    exit;
}

function let_in($name) {
    session_regenerate_id(true);
    $_SESSION['user'] = $name;
    finish();
}

function start_form() {
    echo '<form method="post"><input type="hidden" name="token" value="', $_SESSION['token'], '">';
}

$action = $_POST['action'] ?? '';
[$name, $password, $id] = [$_POST['user'] ?? '', $_POST['password'] ?? '', $_POST['id'] ?? ''];
$me = $_SESSION['user'] ?? null;
$note = '';

if ($action && ($_POST['token'] ?? '') !== $_SESSION['token']) {
    $note = 'Please try again.';
} elseif ($action == 'signup') {
    if ($name !== '' && !isset($users[$name])) {
        $users[$name] = ['secret' => password_hash($password, PASSWORD_DEFAULT), 'items' => []];
        let_in($name);
    }
    $note = 'Somebody has that name.';
} elseif ($action == 'login') {
    if (isset($users[$name]) && password_verify($password, $users[$name]['secret'])) let_in($name);
    $note = 'Wrong name or password.';
} elseif ($action == 'logout') {
    session_destroy();
    finish();
} elseif ($action && $me) {
    $items = &$users[$me]['items'];
    if ($action == 'add' || ($action == 'save' && isset($items[$id])))
        $items[$action == 'add' ? uniqid() : $id] = ['text' => $_POST['text'] ?? '', 'done' => isset($_POST['done'])];
    if ($action == 'delete') unset($items[$id]);
    finish();
}
?>
<title>My tasks</title>
<p><?= $note ?></p>
<?php if (!$me): start_form() ?>
<input name="user"> <input name="password" type="password">
<input type="submit" name="action" value="login"> <input type="submit" name="action" value="signup"></form>
<?php else: foreach ($users[$me]['items'] as $id => $item): start_form() ?>
<input type="hidden" name="id" value="<?= $id ?>">
<input name="text" value="<?= htmlspecialchars($item['text']) ?>">
<input type="checkbox" name="done" <?= $item['done'] ? 'checked' : '' ?>>
<button name="action" value="save">Keep</button> <button name="action" value="delete">Drop</button></form>
<?php endforeach; start_form() ?>
<input name="text"> <button name="action" value="add">New</button></form>
<?php start_form() ?><button name="action" value="logout">Leave</button></form>
<?php endif ?>
