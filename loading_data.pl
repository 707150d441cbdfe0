stop(1, place('Main Street', 12.5), [north, east, south]).
stop(2, place('Main Street', 12.5), [north, east, south]).
stop(3, place('Main Street', 12.5), [north, east, south]).
stop(4, place('Main Street', 12.5), [north, east, south]).
stop(5, place('Main Street', 12.5), [north, east, south]).
stop(6, place('Main Street', 12.5), [north, east, south]).
stop(7, place('Main Street', 12.5), [north, east, south]).
stop(8, place('Main Street', 12.5), [north, east, south]).
stop(9, place('Main Street', 12.5), [north, east, south]).
stop(10, place('Main Street', 12.5), [north, east, south]).
stop(11, place('Main Street', 12.5), [north, east, south]).
stop(12, place('Main Street', 12.5), [north, east, south]).
stop(13, place('Main Street', 12.5), [north, east, south]).
stop(14, place('Main Street', 12.5), [north, east, south]).
stop(15, place('Main Street', 12.5), [north, east, south]).
stop(16, place('Main Street', 12.5), [north, east, south]).
stop(17, place('Main Street', 12.5), [north, east, south]).
stop(18, place('Main Street', 12.5), [north, east, south]).
stop(19, place('Main Street', 12.5), [north, east, south]).
stop(20, place('Main Street', 12.5), [north, east, south]).
stop(21, place('Main Street', 12.5), [north, east, south]).
stop(22, place('Main Street', 12.5), [north, east, south]).
stop(23, place('Main Street', 12.5), [north, east, south]).
stop(24, place('Main Street', 12.5), [north, east, south]).
stop(25, place('Main Street', 12.5), [north, east, south]).
stop(26, place('Main Street', 12.5), [north, east, south]).
stop(27, place('Main Street', 12.5), [north, east, south]).
stop(28, place('Main Street', 12.5), [north, east, south]).
stop(29, place('Main Street', 12.5), [north, east, south]).
stop(30, place('Main Street', 12.5), [north, east, south]).
stop(31, place('Main Street', 12.5), [north, east, south]).
stop(32, place('Main Street', 12.5), [north, east, south]).
stop(33, place('Main Street', 12.5), [north, east, south]).
stop(34, place('Main Street', 12.5), [north, east, south]).
stop(35, place('Main Street', 12.5), [north, east, south]).
stop(36, place('Main Street', 12.5), [north, east, south]).
stop(37, place('Main Street', 12.5), [north, east, south]).
stop(38, place('Main Street', 12.5), [north, east, south]).
stop(39, place('Main Street', 12.5), [north, east, south]).
stop(40, place('Main Street', 12.5), [north, east, south]).
stop(41, place('Main Street', 12.5), [north, east, south]).
stop(42, place('Main Street', 12.5), [north, east, south]).
stop(43, place('Main Street', 12.5), [north, east, south]).
stop(44, place('Main Street', 12.5), [north, east, south]).
stop(45, place('Main Street', 12.5), [north, east, south]).
stop(46, place('Main Street', 12.5), [north, east, south]).
stop(47, place('Main Street', 12.5), [north, east, south]).
stop(48, place('Main Street', 12.5), [north, east, south]).
stop(49, place('Main Street', 12.5), [north, east, south]).
stop(50, place('Main Street', 12.5), [north, east, south]).
stop(51, place('Main Street', 12.5), [north, east, south]).
stop(52, place('Main Street', 12.5), [north, east, south]).
stop(53, place('Main Street', 12.5), [north, east, south]).
stop(54, place('Main Street', 12.5), [north, east, south]).
stop(55, place('Main Street', 12.5), [north, east, south]).
stop(56, place('Main Street', 12.5), [north, east, south]).
stop(57, place('Main Street', 12.5), [north, east, south]).
stop(58, place('Main Street', 12.5), [north, east, south]).
stop(59, place('Main Street', 12.5), [north, east, south]).
stop(60, place('Main Street', 12.5), [north, east, south]).
stop(61, place('Main Street', 12.5), [north, east, south]).
stop(62, place('Main Street', 12.5), [north, east, south]).
stop(63, place('Main Street', 12.5), [north, east, south]).
stop(64, place('Main Street', 12.5), [north, east, south]).
stop(65, place('Main Street', 12.5), [north, east, south]).
stop(66, place('Main Street', 12.5), [north, east, south]).
stop(67, place('Main Street', 12.5), [north, east, south]).
stop(68, place('Main Street', 12.5), [north, east, south]).
stop(69, place('Main Street', 12.5), [north, east, south]).
stop(70, place('Main Street', 12.5), [north, east, south]).
stop(71, place('Main Street', 12.5), [north, east, south]).
stop(72, place('Main Street', 12.5), [north, east, south]).
stop(73, place('Main Street', 12.5), [north, east, south]).
stop(74, place('Main Street', 12.5), [north, east, south]).
stop(75, place('Main Street', 12.5), [north, east, south]).
stop(76, place('Main Street', 12.5), [north, east, south]).
stop(77, place('Main Street', 12.5), [north, east, south]).
stop(78, place('Main Street', 12.5), [north, east, south]).
stop(79, place('Main Street', 12.5), [north, east, south]).
stop(80, place('Main Street', 12.5), [north, east, south]).
stop(81, place('Main Street', 12.5), [north, east, south]).
stop(82, place('Main Street', 12.5), [north, east, south]).
stop(83, place('Main Street', 12.5), [north, east, south]).
stop(84, place('Main Street', 12.5), [north, east, south]).
stop(85, place('Main Street', 12.5), [north, east, south]).
stop(86, place('Main Street', 12.5), [north, east, south]).
stop(87, place('Main Street', 12.5), [north, east, south]).
stop(88, place('Main Street', 12.5), [north, east, south]).
stop(89, place('Main Street', 12.5), [north, east, south]).
stop(90, place('Main Street', 12.5), [north, east, south]).
stop(91, place('Main Street', 12.5), [north, east, south]).
stop(92, place('Main Street', 12.5), [north, east, south]).
stop(93, place('Main Street', 12.5), [north, east, south]).
stop(94, place('Main Street', 12.5), [north, east, south]).
stop(95, place('Main Street', 12.5), [north, east, south]).
stop(96, place('Main Street', 12.5), [north, east, south]).
stop(97, place('Main Street', 12.5), [north, east, south]).
stop(98, place('Main Street', 12.5), [north, east, south]).
stop(99, place('Main Street', 12.5), [north, east, south]).
stop(100, place('Main Street', 12.5), [north, east, south]).
stop(101, place('Main Street', 12.5), [north, east, south]).
stop(102, place('Main Street', 12.5), [north, east, south]).
stop(103, place('Main Street', 12.5), [north, east, south]).
stop(104, place('Main Street', 12.5), [north, east, south]).
stop(105, place('Main Street', 12.5), [north, east, south]).
stop(106, place('Main Street', 12.5), [north, east, south]).
stop(107, place('Main Street', 12.5), [north, east, south]).
stop(108, place('Main Street', 12.5), [north, east, south]).
stop(109, place('Main Street', 12.5), [north, east, south]).
stop(110, place('Main Street', 12.5), [north, east, south]).
stop(111, place('Main Street', 12.5), [north, east, south]).
stop(112, place('Main Street', 12.5), [north, east, south]).
stop(113, place('Main Street', 12.5), [north, east, south]).
stop(114, place('Main Street', 12.5), [north, east, south]).
stop(115, place('Main Street', 12.5), [north, east, south]).
stop(116, place('Main Street', 12.5), [north, east, south]).
stop(117, place('Main Street', 12.5), [north, east, south]).
stop(118, place('Main Street', 12.5), [north, east, south]).
stop(119, place('Main Street', 12.5), [north, east, south]).
stop(120, place('Main Street', 12.5), [north, east, south]).
stop(121, place('Main Street', 12.5), [north, east, south]).
stop(122, place('Main Street', 12.5), [north, east, south]).
stop(123, place('Main Street', 12.5), [north, east, south]).
stop(124, place('Main Street', 12.5), [north, east, south]).
stop(125, place('Main Street', 12.5), [north, east, south]).
stop(126, place('Main Street', 12.5), [north, east, south]).
stop(127, place('Main Street', 12.5), [north, east, south]).
stop(128, place('Main Street', 12.5), [north, east, south]).
stop(129, place('Main Street', 12.5), [north, east, south]).
stop(130, place('Main Street', 12.5), [north, east, south]).
stop(131, place('Main Street', 12.5), [north, east, south]).
stop(132, place('Main Street', 12.5), [north, east, south]).
stop(133, place('Main Street', 12.5), [north, east, south]).
stop(134, place('Main Street', 12.5), [north, east, south]).
stop(135, place('Main Street', 12.5), [north, east, south]).
stop(136, place('Main Street', 12.5), [north, east, south]).
stop(137, place('Main Street', 12.5), [north, east, south]).
stop(138, place('Main Street', 12.5), [north, east, south]).
stop(139, place('Main Street', 12.5), [north, east, south]).
stop(140, place('Main Street', 12.5), [north, east, south]).
stop(141, place('Main Street', 12.5), [north, east, south]).
stop(142, place('Main Street', 12.5), [north, east, south]).
stop(143, place('Main Street', 12.5), [north, east, south]).
stop(144, place('Main Street', 12.5), [north, east, south]).
stop(145, place('Main Street', 12.5), [north, east, south]).
stop(146, place('Main Street', 12.5), [north, east, south]).
stop(147, place('Main Street', 12.5), [north, east, south]).
stop(148, place('Main Street', 12.5), [north, east, south]).
stop(149, place('Main Street', 12.5), [north, east, south]).
stop(150, place('Main Street', 12.5), [north, east, south]).
stop(151, place('Main Street', 12.5), [north, east, south]).
stop(152, place('Main Street', 12.5), [north, east, south]).
stop(153, place('Main Street', 12.5), [north, east, south]).
stop(154, place('Main Street', 12.5), [north, east, south]).
stop(155, place('Main Street', 12.5), [north, east, south]).
stop(156, place('Main Street', 12.5), [north, east, south]).
stop(157, place('Main Street', 12.5), [north, east, south]).
stop(158, place('Main Street', 12.5), [north, east, south]).
stop(159, place('Main Street', 12.5), [north, east, south]).
stop(160, place('Main Street', 12.5), [north, east, south]).
stop(161, place('Main Street', 12.5), [north, east, south]).
stop(162, place('Main Street', 12.5), [north, east, south]).
stop(163, place('Main Street', 12.5), [north, east, south]).
stop(164, place('Main Street', 12.5), [north, east, south]).
stop(165, place('Main Street', 12.5), [north, east, south]).
stop(166, place('Main Street', 12.5), [north, east, south]).
stop(167, place('Main Street', 12.5), [north, east, south]).
stop(168, place('Main Street', 12.5), [north, east, south]).
stop(169, place('Main Street', 12.5), [north, east, south]).
stop(170, place('Main Street', 12.5), [north, east, south]).
stop(171, place('Main Street', 12.5), [north, east, south]).
stop(172, place('Main Street', 12.5), [north, east, south]).
stop(173, place('Main Street', 12.5), [north, east, south]).
stop(174, place('Main Street', 12.5), [north, east, south]).
stop(175, place('Main Street', 12.5), [north, east, south]).
stop(176, place('Main Street', 12.5), [north, east, south]).
stop(177, place('Main Street', 12.5), [north, east, south]).
stop(178, place('Main Street', 12.5), [north, east, south]).
stop(179, place('Main Street', 12.5), [north, east, south]).
stop(180, place('Main Street', 12.5), [north, east, south]).
stop(181, place('Main Street', 12.5), [north, east, south]).
stop(182, place('Main Street', 12.5), [north, east, south]).
stop(183, place('Main Street', 12.5), [north, east, south]).
stop(184, place('Main Street', 12.5), [north, east, south]).
stop(185, place('Main Street', 12.5), [north, east, south]).
stop(186, place('Main Street', 12.5), [north, east, south]).
stop(187, place('Main Street', 12.5), [north, east, south]).
stop(188, place('Main Street', 12.5), [north, east, south]).
stop(189, place('Main Street', 12.5), [north, east, south]).
stop(190, place('Main Street', 12.5), [north, east, south]).
stop(191, place('Main Street', 12.5), [north, east, south]).
stop(192, place('Main Street', 12.5), [north, east, south]).
stop(193, place('Main Street', 12.5), [north, east, south]).
stop(194, place('Main Street', 12.5), [north, east, south]).
stop(195, place('Main Street', 12.5), [north, east, south]).
stop(196, place('Main Street', 12.5), [north, east, south]).
stop(197, place('Main Street', 12.5), [north, east, south]).
stop(198, place('Main Street', 12.5), [north, east, south]).
stop(199, place('Main Street', 12.5), [north, east, south]).
stop(200, place('Main Street', 12.5), [north, east, south]).
stop(201, place('Main Street', 12.5), [north, east, south]).
stop(202, place('Main Street', 12.5), [north, east, south]).
stop(203, place('Main Street', 12.5), [north, east, south]).
stop(204, place('Main Street', 12.5), [north, east, south]).
stop(205, place('Main Street', 12.5), [north, east, south]).
stop(206, place('Main Street', 12.5), [north, east, south]).
stop(207, place('Main Street', 12.5), [north, east, south]).
stop(208, place('Main Street', 12.5), [north, east, south]).
stop(209, place('Main Street', 12.5), [north, east, south]).
stop(210, place('Main Street', 12.5), [north, east, south]).
stop(211, place('Main Street', 12.5), [north, east, south]).
stop(212, place('Main Street', 12.5), [north, east, south]).
stop(213, place('Main Street', 12.5), [north, east, south]).
stop(214, place('Main Street', 12.5), [north, east, south]).
stop(215, place('Main Street', 12.5), [north, east, south]).
stop(216, place('Main Street', 12.5), [north, east, south]).
stop(217, place('Main Street', 12.5), [north, east, south]).
stop(218, place('Main Street', 12.5), [north, east, south]).
stop(219, place('Main Street', 12.5), [north, east, south]).
stop(220, place('Main Street', 12.5), [north, east, south]).
stop(221, place('Main Street', 12.5), [north, east, south]).
stop(222, place('Main Street', 12.5), [north, east, south]).
stop(223, place('Main Street', 12.5), [north, east, south]).
stop(224, place('Main Street', 12.5), [north, east, south]).
stop(225, place('Main Street', 12.5), [north, east, south]).
stop(226, place('Main Street', 12.5), [north, east, south]).
stop(227, place('Main Street', 12.5), [north, east, south]).
stop(228, place('Main Street', 12.5), [north, east, south]).
stop(229, place('Main Street', 12.5), [north, east, south]).
stop(230, place('Main Street', 12.5), [north, east, south]).
stop(231, place('Main Street', 12.5), [north, east, south]).
stop(232, place('Main Street', 12.5), [north, east, south]).
stop(233, place('Main Street', 12.5), [north, east, south]).
stop(234, place('Main Street', 12.5), [north, east, south]).
stop(235, place('Main Street', 12.5), [north, east, south]).
stop(236, place('Main Street', 12.5), [north, east, south]).
stop(237, place('Main Street', 12.5), [north, east, south]).
stop(238, place('Main Street', 12.5), [north, east, south]).
stop(239, place('Main Street', 12.5), [north, east, south]).
stop(240, place('Main Street', 12.5), [north, east, south]).
stop(241, place('Main Street', 12.5), [north, east, south]).
stop(242, place('Main Street', 12.5), [north, east, south]).
stop(243, place('Main Street', 12.5), [north, east, south]).
stop(244, place('Main Street', 12.5), [north, east, south]).
stop(245, place('Main Street', 12.5), [north, east, south]).
stop(246, place('Main Street', 12.5), [north, east, south]).
stop(247, place('Main Street', 12.5), [north, east, south]).
stop(248, place('Main Street', 12.5), [north, east, south]).
stop(249, place('Main Street', 12.5), [north, east, south]).
stop(250, place('Main Street', 12.5), [north, east, south]).
stop(251, place('Main Street', 12.5), [north, east, south]).
stop(252, place('Main Street', 12.5), [north, east, south]).
stop(253, place('Main Street', 12.5), [north, east, south]).
stop(254, place('Main Street', 12.5), [north, east, south]).
stop(255, place('Main Street', 12.5), [north, east, south]).
stop(256, place('Main Street', 12.5), [north, east, south]).
stop(257, place('Main Street', 12.5), [north, east, south]).
stop(258, place('Main Street', 12.5), [north, east, south]).
stop(259, place('Main Street', 12.5), [north, east, south]).
stop(260, place('Main Street', 12.5), [north, east, south]).
stop(261, place('Main Street', 12.5), [north, east, south]).
stop(262, place('Main Street', 12.5), [north, east, south]).
stop(263, place('Main Street', 12.5), [north, east, south]).
stop(264, place('Main Street', 12.5), [north, east, south]).
stop(265, place('Main Street', 12.5), [north, east, south]).
stop(266, place('Main Street', 12.5), [north, east, south]).
stop(267, place('Main Street', 12.5), [north, east, south]).
stop(268, place('Main Street', 12.5), [north, east, south]).
stop(269, place('Main Street', 12.5), [north, east, south]).
stop(270, place('Main Street', 12.5), [north, east, south]).
stop(271, place('Main Street', 12.5), [north, east, south]).
stop(272, place('Main Street', 12.5), [north, east, south]).
stop(273, place('Main Street', 12.5), [north, east, south]).
stop(274, place('Main Street', 12.5), [north, east, south]).
stop(275, place('Main Street', 12.5), [north, east, south]).
stop(276, place('Main Street', 12.5), [north, east, south]).
stop(277, place('Main Street', 12.5), [north, east, south]).
stop(278, place('Main Street', 12.5), [north, east, south]).
stop(279, place('Main Street', 12.5), [north, east, south]).
stop(280, place('Main Street', 12.5), [north, east, south]).
stop(281, place('Main Street', 12.5), [north, east, south]).
stop(282, place('Main Street', 12.5), [north, east, south]).
stop(283, place('Main Street', 12.5), [north, east, south]).
stop(284, place('Main Street', 12.5), [north, east, south]).
stop(285, place('Main Street', 12.5), [north, east, south]).
stop(286, place('Main Street', 12.5), [north, east, south]).
stop(287, place('Main Street', 12.5), [north, east, south]).
stop(288, place('Main Street', 12.5), [north, east, south]).
stop(289, place('Main Street', 12.5), [north, east, south]).
stop(290, place('Main Street', 12.5), [north, east, south]).
stop(291, place('Main Street', 12.5), [north, east, south]).
stop(292, place('Main Street', 12.5), [north, east, south]).
stop(293, place('Main Street', 12.5), [north, east, south]).
stop(294, place('Main Street', 12.5), [north, east, south]).
stop(295, place('Main Street', 12.5), [north, east, south]).
stop(296, place('Main Street', 12.5), [north, east, south]).
stop(297, place('Main Street', 12.5), [north, east, south]).
stop(298, place('Main Street', 12.5), [north, east, south]).
stop(299, place('Main Street', 12.5), [north, east, south]).
stop(300, place('Main Street', 12.5), [north, east, south]).
stop(301, place('Main Street', 12.5), [north, east, south]).
stop(302, place('Main Street', 12.5), [north, east, south]).
stop(303, place('Main Street', 12.5), [north, east, south]).
stop(304, place('Main Street', 12.5), [north, east, south]).
stop(305, place('Main Street', 12.5), [north, east, south]).
stop(306, place('Main Street', 12.5), [north, east, south]).
stop(307, place('Main Street', 12.5), [north, east, south]).
stop(308, place('Main Street', 12.5), [north, east, south]).
stop(309, place('Main Street', 12.5), [north, east, south]).
stop(310, place('Main Street', 12.5), [north, east, south]).
stop(311, place('Main Street', 12.5), [north, east, south]).
stop(312, place('Main Street', 12.5), [north, east, south]).
stop(313, place('Main Street', 12.5), [north, east, south]).
stop(314, place('Main Street', 12.5), [north, east, south]).
stop(315, place('Main Street', 12.5), [north, east, south]).
stop(316, place('Main Street', 12.5), [north, east, south]).
stop(317, place('Main Street', 12.5), [north, east, south]).
stop(318, place('Main Street', 12.5), [north, east, south]).
stop(319, place('Main Street', 12.5), [north, east, south]).
stop(320, place('Main Street', 12.5), [north, east, south]).
stop(321, place('Main Street', 12.5), [north, east, south]).
stop(322, place('Main Street', 12.5), [north, east, south]).
stop(323, place('Main Street', 12.5), [north, east, south]).
stop(324, place('Main Street', 12.5), [north, east, south]).
stop(325, place('Main Street', 12.5), [north, east, south]).
stop(326, place('Main Street', 12.5), [north, east, south]).
stop(327, place('Main Street', 12.5), [north, east, south]).
stop(328, place('Main Street', 12.5), [north, east, south]).
stop(329, place('Main Street', 12.5), [north, east, south]).
stop(330, place('Main Street', 12.5), [north, east, south]).
stop(331, place('Main Street', 12.5), [north, east, south]).
stop(332, place('Main Street', 12.5), [north, east, south]).
stop(333, place('Main Street', 12.5), [north, east, south]).
stop(334, place('Main Street', 12.5), [north, east, south]).
stop(335, place('Main Street', 12.5), [north, east, south]).
stop(336, place('Main Street', 12.5), [north, east, south]).
stop(337, place('Main Street', 12.5), [north, east, south]).
stop(338, place('Main Street', 12.5), [north, east, south]).
stop(339, place('Main Street', 12.5), [north, east, south]).
stop(340, place('Main Street', 12.5), [north, east, south]).
stop(341, place('Main Street', 12.5), [north, east, south]).
stop(342, place('Main Street', 12.5), [north, east, south]).
stop(343, place('Main Street', 12.5), [north, east, south]).
stop(344, place('Main Street', 12.5), [north, east, south]).
stop(345, place('Main Street', 12.5), [north, east, south]).
stop(346, place('Main Street', 12.5), [north, east, south]).
stop(347, place('Main Street', 12.5), [north, east, south]).
stop(348, place('Main Street', 12.5), [north, east, south]).
stop(349, place('Main Street', 12.5), [north, east, south]).
stop(350, place('Main Street', 12.5), [north, east, south]).
stop(351, place('Main Street', 12.5), [north, east, south]).
stop(352, place('Main Street', 12.5), [north, east, south]).
stop(353, place('Main Street', 12.5), [north, east, south]).
stop(354, place('Main Street', 12.5), [north, east, south]).
stop(355, place('Main Street', 12.5), [north, east, south]).
stop(356, place('Main Street', 12.5), [north, east, south]).
stop(357, place('Main Street', 12.5), [north, east, south]).
stop(358, place('Main Street', 12.5), [north, east, south]).
stop(359, place('Main Street', 12.5), [north, east, south]).
stop(360, place('Main Street', 12.5), [north, east, south]).
stop(361, place('Main Street', 12.5), [north, east, south]).
stop(362, place('Main Street', 12.5), [north, east, south]).
stop(363, place('Main Street', 12.5), [north, east, south]).
stop(364, place('Main Street', 12.5), [north, east, south]).
stop(365, place('Main Street', 12.5), [north, east, south]).
stop(366, place('Main Street', 12.5), [north, east, south]).
stop(367, place('Main Street', 12.5), [north, east, south]).
stop(368, place('Main Street', 12.5), [north, east, south]).
stop(369, place('Main Street', 12.5), [north, east, south]).
stop(370, place('Main Street', 12.5), [north, east, south]).
stop(371, place('Main Street', 12.5), [north, east, south]).
stop(372, place('Main Street', 12.5), [north, east, south]).
stop(373, place('Main Street', 12.5), [north, east, south]).
stop(374, place('Main Street', 12.5), [north, east, south]).
stop(375, place('Main Street', 12.5), [north, east, south]).
stop(376, place('Main Street', 12.5), [north, east, south]).
stop(377, place('Main Street', 12.5), [north, east, south]).
stop(378, place('Main Street', 12.5), [north, east, south]).
stop(379, place('Main Street', 12.5), [north, east, south]).
stop(380, place('Main Street', 12.5), [north, east, south]).
stop(381, place('Main Street', 12.5), [north, east, south]).
stop(382, place('Main Street', 12.5), [north, east, south]).
stop(383, place('Main Street', 12.5), [north, east, south]).
stop(384, place('Main Street', 12.5), [north, east, south]).
stop(385, place('Main Street', 12.5), [north, east, south]).
stop(386, place('Main Street', 12.5), [north, east, south]).
stop(387, place('Main Street', 12.5), [north, east, south]).
stop(388, place('Main Street', 12.5), [north, east, south]).
stop(389, place('Main Street', 12.5), [north, east, south]).
stop(390, place('Main Street', 12.5), [north, east, south]).
stop(391, place('Main Street', 12.5), [north, east, south]).
stop(392, place('Main Street', 12.5), [north, east, south]).
stop(393, place('Main Street', 12.5), [north, east, south]).
stop(394, place('Main Street', 12.5), [north, east, south]).
stop(395, place('Main Street', 12.5), [north, east, south]).
stop(396, place('Main Street', 12.5), [north, east, south]).
stop(397, place('Main Street', 12.5), [north, east, south]).
stop(398, place('Main Street', 12.5), [north, east, south]).
stop(399, place('Main Street', 12.5), [north, east, south]).
stop(400, place('Main Street', 12.5), [north, east, south]).
stop(401, place('Main Street', 12.5), [north, east, south]).
stop(402, place('Main Street', 12.5), [north, east, south]).
stop(403, place('Main Street', 12.5), [north, east, south]).
stop(404, place('Main Street', 12.5), [north, east, south]).
stop(405, place('Main Street', 12.5), [north, east, south]).
stop(406, place('Main Street', 12.5), [north, east, south]).
stop(407, place('Main Street', 12.5), [north, east, south]).
stop(408, place('Main Street', 12.5), [north, east, south]).
stop(409, place('Main Street', 12.5), [north, east, south]).
stop(410, place('Main Street', 12.5), [north, east, south]).
stop(411, place('Main Street', 12.5), [north, east, south]).
stop(412, place('Main Street', 12.5), [north, east, south]).
stop(413, place('Main Street', 12.5), [north, east, south]).
stop(414, place('Main Street', 12.5), [north, east, south]).
stop(415, place('Main Street', 12.5), [north, east, south]).
stop(416, place('Main Street', 12.5), [north, east, south]).
stop(417, place('Main Street', 12.5), [north, east, south]).
stop(418, place('Main Street', 12.5), [north, east, south]).
stop(419, place('Main Street', 12.5), [north, east, south]).
stop(420, place('Main Street', 12.5), [north, east, south]).
stop(421, place('Main Street', 12.5), [north, east, south]).
stop(422, place('Main Street', 12.5), [north, east, south]).
stop(423, place('Main Street', 12.5), [north, east, south]).
stop(424, place('Main Street', 12.5), [north, east, south]).
stop(425, place('Main Street', 12.5), [north, east, south]).
stop(426, place('Main Street', 12.5), [north, east, south]).
stop(427, place('Main Street', 12.5), [north, east, south]).
stop(428, place('Main Street', 12.5), [north, east, south]).
stop(429, place('Main Street', 12.5), [north, east, south]).
stop(430, place('Main Street', 12.5), [north, east, south]).
stop(431, place('Main Street', 12.5), [north, east, south]).
stop(432, place('Main Street', 12.5), [north, east, south]).
stop(433, place('Main Street', 12.5), [north, east, south]).
stop(434, place('Main Street', 12.5), [north, east, south]).
stop(435, place('Main Street', 12.5), [north, east, south]).
stop(436, place('Main Street', 12.5), [north, east, south]).
stop(437, place('Main Street', 12.5), [north, east, south]).
stop(438, place('Main Street', 12.5), [north, east, south]).
stop(439, place('Main Street', 12.5), [north, east, south]).
stop(440, place('Main Street', 12.5), [north, east, south]).
stop(441, place('Main Street', 12.5), [north, east, south]).
stop(442, place('Main Street', 12.5), [north, east, south]).
stop(443, place('Main Street', 12.5), [north, east, south]).
stop(444, place('Main Street', 12.5), [north, east, south]).
stop(445, place('Main Street', 12.5), [north, east, south]).
stop(446, place('Main Street', 12.5), [north, east, south]).
stop(447, place('Main Street', 12.5), [north, east, south]).
stop(448, place('Main Street', 12.5), [north, east, south]).
stop(449, place('Main Street', 12.5), [north, east, south]).
stop(450, place('Main Street', 12.5), [north, east, south]).
stop(451, place('Main Street', 12.5), [north, east, south]).
stop(452, place('Main Street', 12.5), [north, east, south]).
stop(453, place('Main Street', 12.5), [north, east, south]).
stop(454, place('Main Street', 12.5), [north, east, south]).
stop(455, place('Main Street', 12.5), [north, east, south]).
stop(456, place('Main Street', 12.5), [north, east, south]).
stop(457, place('Main Street', 12.5), [north, east, south]).
stop(458, place('Main Street', 12.5), [north, east, south]).
stop(459, place('Main Street', 12.5), [north, east, south]).
stop(460, place('Main Street', 12.5), [north, east, south]).
stop(461, place('Main Street', 12.5), [north, east, south]).
stop(462, place('Main Street', 12.5), [north, east, south]).
stop(463, place('Main Street', 12.5), [north, east, south]).
stop(464, place('Main Street', 12.5), [north, east, south]).
stop(465, place('Main Street', 12.5), [north, east, south]).
stop(466, place('Main Street', 12.5), [north, east, south]).
stop(467, place('Main Street', 12.5), [north, east, south]).
stop(468, place('Main Street', 12.5), [north, east, south]).
stop(469, place('Main Street', 12.5), [north, east, south]).
stop(470, place('Main Street', 12.5), [north, east, south]).
stop(471, place('Main Street', 12.5), [north, east, south]).
stop(472, place('Main Street', 12.5), [north, east, south]).
stop(473, place('Main Street', 12.5), [north, east, south]).
stop(474, place('Main Street', 12.5), [north, east, south]).
stop(475, place('Main Street', 12.5), [north, east, south]).
stop(476, place('Main Street', 12.5), [north, east, south]).
stop(477, place('Main Street', 12.5), [north, east, south]).
stop(478, place('Main Street', 12.5), [north, east, south]).
stop(479, place('Main Street', 12.5), [north, east, south]).
stop(480, place('Main Street', 12.5), [north, east, south]).
stop(481, place('Main Street', 12.5), [north, east, south]).
stop(482, place('Main Street', 12.5), [north, east, south]).
stop(483, place('Main Street', 12.5), [north, east, south]).
stop(484, place('Main Street', 12.5), [north, east, south]).
stop(485, place('Main Street', 12.5), [north, east, south]).
stop(486, place('Main Street', 12.5), [north, east, south]).
stop(487, place('Main Street', 12.5), [north, east, south]).
stop(488, place('Main Street', 12.5), [north, east, south]).
stop(489, place('Main Street', 12.5), [north, east, south]).
stop(490, place('Main Street', 12.5), [north, east, south]).
stop(491, place('Main Street', 12.5), [north, east, south]).
stop(492, place('Main Street', 12.5), [north, east, south]).
stop(493, place('Main Street', 12.5), [north, east, south]).
stop(494, place('Main Street', 12.5), [north, east, south]).
stop(495, place('Main Street', 12.5), [north, east, south]).
stop(496, place('Main Street', 12.5), [north, east, south]).
stop(497, place('Main Street', 12.5), [north, east, south]).
stop(498, place('Main Street', 12.5), [north, east, south]).
stop(499, place('Main Street', 12.5), [north, east, south]).
stop(500, place('Main Street', 12.5), [north, east, south]).
route(1, [N, Way, Name]) :-
    N is 1, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(2, [N, Way, Name]) :-
    N is 2, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(3, [N, Way, Name]) :-
    N is 3, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(4, [N, Way, Name]) :-
    N is 4, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(5, [N, Way, Name]) :-
    N is 5, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(6, [N, Way, Name]) :-
    N is 6, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(7, [N, Way, Name]) :-
    N is 7, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(8, [N, Way, Name]) :-
    N is 8, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(9, [N, Way, Name]) :-
    N is 9, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(10, [N, Way, Name]) :-
    N is 10, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(11, [N, Way, Name]) :-
    N is 11, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(12, [N, Way, Name]) :-
    N is 12, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(13, [N, Way, Name]) :-
    N is 13, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(14, [N, Way, Name]) :-
    N is 14, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(15, [N, Way, Name]) :-
    N is 15, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(16, [N, Way, Name]) :-
    N is 16, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(17, [N, Way, Name]) :-
    N is 17, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(18, [N, Way, Name]) :-
    N is 18, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(19, [N, Way, Name]) :-
    N is 19, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(20, [N, Way, Name]) :-
    N is 20, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(21, [N, Way, Name]) :-
    N is 21, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(22, [N, Way, Name]) :-
    N is 22, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(23, [N, Way, Name]) :-
    N is 23, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(24, [N, Way, Name]) :-
    N is 24, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(25, [N, Way, Name]) :-
    N is 25, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(26, [N, Way, Name]) :-
    N is 26, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(27, [N, Way, Name]) :-
    N is 27, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(28, [N, Way, Name]) :-
    N is 28, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(29, [N, Way, Name]) :-
    N is 29, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(30, [N, Way, Name]) :-
    N is 30, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(31, [N, Way, Name]) :-
    N is 31, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(32, [N, Way, Name]) :-
    N is 32, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(33, [N, Way, Name]) :-
    N is 33, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(34, [N, Way, Name]) :-
    N is 34, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(35, [N, Way, Name]) :-
    N is 35, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(36, [N, Way, Name]) :-
    N is 36, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(37, [N, Way, Name]) :-
    N is 37, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(38, [N, Way, Name]) :-
    N is 38, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(39, [N, Way, Name]) :-
    N is 39, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(40, [N, Way, Name]) :-
    N is 40, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(41, [N, Way, Name]) :-
    N is 41, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(42, [N, Way, Name]) :-
    N is 42, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(43, [N, Way, Name]) :-
    N is 43, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(44, [N, Way, Name]) :-
    N is 44, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(45, [N, Way, Name]) :-
    N is 45, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(46, [N, Way, Name]) :-
    N is 46, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(47, [N, Way, Name]) :-
    N is 47, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(48, [N, Way, Name]) :-
    N is 48, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(49, [N, Way, Name]) :-
    N is 49, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(50, [N, Way, Name]) :-
    N is 50, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(51, [N, Way, Name]) :-
    N is 51, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(52, [N, Way, Name]) :-
    N is 52, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(53, [N, Way, Name]) :-
    N is 53, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(54, [N, Way, Name]) :-
    N is 54, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(55, [N, Way, Name]) :-
    N is 55, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(56, [N, Way, Name]) :-
    N is 56, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(57, [N, Way, Name]) :-
    N is 57, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(58, [N, Way, Name]) :-
    N is 58, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(59, [N, Way, Name]) :-
    N is 59, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(60, [N, Way, Name]) :-
    N is 60, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(61, [N, Way, Name]) :-
    N is 61, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(62, [N, Way, Name]) :-
    N is 62, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(63, [N, Way, Name]) :-
    N is 63, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(64, [N, Way, Name]) :-
    N is 64, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(65, [N, Way, Name]) :-
    N is 65, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(66, [N, Way, Name]) :-
    N is 66, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(67, [N, Way, Name]) :-
    N is 67, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(68, [N, Way, Name]) :-
    N is 68, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(69, [N, Way, Name]) :-
    N is 69, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(70, [N, Way, Name]) :-
    N is 70, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(71, [N, Way, Name]) :-
    N is 71, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(72, [N, Way, Name]) :-
    N is 72, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(73, [N, Way, Name]) :-
    N is 73, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(74, [N, Way, Name]) :-
    N is 74, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(75, [N, Way, Name]) :-
    N is 75, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(76, [N, Way, Name]) :-
    N is 76, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(77, [N, Way, Name]) :-
    N is 77, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(78, [N, Way, Name]) :-
    N is 78, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(79, [N, Way, Name]) :-
    N is 79, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(80, [N, Way, Name]) :-
    N is 80, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(81, [N, Way, Name]) :-
    N is 81, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(82, [N, Way, Name]) :-
    N is 82, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(83, [N, Way, Name]) :-
    N is 83, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(84, [N, Way, Name]) :-
    N is 84, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(85, [N, Way, Name]) :-
    N is 85, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(86, [N, Way, Name]) :-
    N is 86, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(87, [N, Way, Name]) :-
    N is 87, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(88, [N, Way, Name]) :-
    N is 88, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(89, [N, Way, Name]) :-
    N is 89, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(90, [N, Way, Name]) :-
    N is 90, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(91, [N, Way, Name]) :-
    N is 91, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(92, [N, Way, Name]) :-
    N is 92, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(93, [N, Way, Name]) :-
    N is 93, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(94, [N, Way, Name]) :-
    N is 94, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(95, [N, Way, Name]) :-
    N is 95, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(96, [N, Way, Name]) :-
    N is 96, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(97, [N, Way, Name]) :-
    N is 97, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(98, [N, Way, Name]) :-
    N is 98, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(99, [N, Way, Name]) :-
    N is 99, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
route(100, [N, Way, Name]) :-
    N is 100, stop(N, place(Name, _), [Way|_]), ( N > 0 -> true ; fail ).
