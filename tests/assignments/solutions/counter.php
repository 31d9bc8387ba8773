<?php
$file = fopen("hits.txt", "c+");
flock($file, LOCK_EX);
$count = (int) stream_get_contents($file) + 1;
ftruncate($file, 0);
rewind($file);
fwrite($file, $count);
fclose($file);
?>
<p>Visitors so far:-<?= $count ?></p>
